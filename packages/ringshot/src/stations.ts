import type { FrameReader } from '@ringshot/readback';
import type { Adapter } from './api/adapter';
import type { Ledger } from './ledger';
import type { Queue } from './requests/queue';
import type { Loaded } from './set-up';
import type { Shelf } from './shelf';

/** The parts of one set-up that a shot passes through. */
export interface Stations {
  adapter: Adapter<unknown, unknown>;
  queue: Queue;
  reader: FrameReader;
  loaded: Promise<Loaded>;
  shelf: Shelf;
  ledger: Ledger;
}
