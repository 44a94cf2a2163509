import type { Config, ConfigInput, ConfigOptions } from '@ringshot/config/object';
import type { Launch } from '@ringshot/offload';
import type { Sink } from '@ringshot/storage';

/** What the Vite plugin hands to the page. */
export interface Host {
  config?: ConfigInput;
  server?: string;
}

/** All that differs between browsers and Node. */
export interface Platform {
  /** Reads the config file at `location`; with none, the default file if it exists. */
  loadConfig(location: string | undefined, options: ConfigOptions): Promise<Config>;
  /** Rejects for a file longer than `limit`, without reading it all. */
  readFile(location: string, limit: number): Promise<Uint8Array>;
  defaultSink(config: Config, host: Host): Promise<Sink>;
  launchWorker: Launch;
  /** Reports uncaught errors until the returned function is called. */
  onUncaught(handle: (thrown: unknown) => unknown): () => void;
}
