import type { Config } from '@ringshot/config/object';
import type { FrameReader } from '@ringshot/readback';
import type { Adapter } from './api/adapter';
import type { Limits, ScreenshotOptions } from './api/options';
import type { Emitter } from './events';
import type { Ledger } from './ledger';
import type { Queue } from './requests/queue';

/** The parts of one set-up that exist from the start. */
export interface Stations {
  options: ScreenshotOptions;
  limits: Limits;
  /** The dev server's address, if the Vite plugin handed one over. */
  server: string | undefined;
  /** Known at once if it was given as an object; else once the darkroom has read its file. */
  config: Config | undefined;
  adapter: Adapter<unknown, unknown>;
  reader: FrameReader;
  queue: Queue;
  ledger: Ledger;
  events: Emitter;
}
