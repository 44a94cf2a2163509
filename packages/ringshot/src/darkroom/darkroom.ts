import type { RawFrame } from '@ringshot/readback';
import type { Game, Sink } from '@ringshot/storage';
import type { StoreOptions } from '../api/options';
import type { CaptureResult } from '../api/results';
import type { Crop } from '../crop';
import type { Group } from '../requests/merge-overlaps';
import type { Stations } from '../stations';
import { develop } from './develop';
import type { Platform } from './platform';
import { type SetUp, setUp } from './set-up';
import { createShelf, type Shelf } from './shelf';
import { store } from './store';

/** All that a shot needs once it is copied. */
export type Workbench = Omit<Stations, 'config'> & SetUp & { shelf: Shelf };

/**
 * Everything after the copy. None of it is needed within a frame, so in a browser it loads apart
 * from the game's first download, and not at all where screenshots are switched off.
 */
export interface Darkroom extends Pick<Workbench, 'problem' | 'shelf'> {
  /** Starts the worker and the sink ahead of the first shot. */
  start(game: Game): void;
  develop(raw: RawFrame, copied: Group<Crop>): Promise<void>;
  store(options: StoreOptions | Promise<StoreOptions>, frame: number): Promise<CaptureResult>;
  save(key?: string): Promise<CaptureResult[]>;
  close(): Promise<void>;
}

export async function openDarkroom(stations: Stations, platform: Platform): Promise<Darkroom> {
  const { options, server, events, ledger } = stations;
  const loaded = await setUp(stations, platform);
  const { config, worker, problem } = loaded;

  let sink: Promise<Sink> | Sink | undefined;
  function getSink(): Promise<Sink> | Sink {
    sink ??= options.sink ?? platform.defaultSink(config, server);
    return sink;
  }
  const closeSink = (): Promise<void> =>
    events.guard("The sink's close()", async () => (await sink)?.close?.());

  const shelf = createShelf(config, getSink, stations);
  const bench: Workbench = { ...stations, ...loaded, shelf };
  return {
    problem,
    shelf,
    start(game) {
      worker.start();
      events.guard("The sink's open()", async () => {
        const opened = await getSink();
        if (!ledger.closed) opened.open?.(game);
      });
    },
    develop: (raw, copied) => develop(bench, raw, copied),
    store: (given, frame) => store(bench, given, frame),
    async save(key) {
      const results = await ledger.track(Promise.all(shelf.unsaved(key).map(shelf.save)));
      for (const result of results) if (!result.ok) events.report(result.error);
      if (ledger.closed && results.length) await closeSink();
      return results;
    },
    async close() {
      await problem;
      await Promise.all([worker.close(), closeSink()]);
    },
  };
}
