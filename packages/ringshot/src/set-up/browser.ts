import { launchWebWorker } from '@ringshot/offload/browser';
import { fetchConfig } from './fetch-config';
import { fetchFile } from './fetch-file';
import { type LoadOutput, loadOutput } from './load-output';
import type { Platform } from './platform';

const browser: Platform = {
  loadConfig: fetchConfig,
  readFile: fetchFile,
  defaultSink: async (_config, server) => (await import('./browser-sink')).chooseSink(server),
  launchWorker: launchWebWorker,
};

export const loadInBrowser: LoadOutput = (options) => loadOutput(browser, options);
