import { launchWebWorker } from '@ringshot/offload/browser';
import type { Platform } from './platform';

// Each import() keeps code that many games never need out of their first download.
export const browser: Platform = {
  loadConfig: async (location, options) =>
    (await import('./fetch-config')).fetchConfig(location, options),
  readFile: async (location, limit) => (await import('./fetch-file')).fetchFile(location, limit),
  defaultSink: async (_config, host) => (await import('./browser-sink')).chooseSink(host),
  launchWorker: launchWebWorker,
  onUncaught(handle) {
    const onError = (event: ErrorEvent): unknown => handle(event.error ?? event.message);
    const onRejection = (event: PromiseRejectionEvent): unknown => handle(event.reason);
    addEventListener('error', onError);
    addEventListener('unhandledrejection', onRejection);
    return () => {
      removeEventListener('error', onError);
      removeEventListener('unhandledrejection', onRejection);
    };
  },
};
