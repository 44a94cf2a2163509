import { messageOf } from '@ringshot/errors';
import { type OfferAhead, SAVE_AHEAD, type WithAhead } from '@ringshot/worker-tasks/save-ahead';
import { byAge } from '../names';
import { randomInteger } from '../random';
import { saveError } from '../save-error';
import { createSaveWorker } from '../save-worker/save-worker';
import type { SaveOptions, ShotFile, Sink } from '../sink';
import { storeOnce } from '../store-once';
import { downloadZip } from '../zip';
import { resultOf } from './database';
import { blobOrArray, fromRecord, toRecord } from './record';
import { addRecord, keepNewest, type StoreRecord, shotDatabase } from './shot-store';

/** Options of {@link browserSink}. */
export interface BrowserSinkOptions {
  /**
   * The name of the IndexedDB database, which keeps games on one origin apart. Default `ringshot`.
   */
  name?: string;
}

/** A shot in browser storage. */
export interface StoredShot extends ShotFile {
  /** `<key>/<file name>`, as `save()` returned it. */
  path: string;
}

/** A sink whose shots can be read back. */
export interface BrowserSink extends Sink {
  /** The stored shots of one key or of all, oldest first. */
  list(key?: string): Promise<StoredShot[]>;
  /** Deletes the stored shots of one key or of all. */
  clear(key?: string): Promise<void>;
  /** Has the browser download all stored shots as a zip archive. Needs a page. */
  download(fileName?: string): Promise<void>;
}

function explain(error: unknown): never {
  const instead = 'pass another sink, such as httpSink()';
  if ((error as Error | null)?.name === 'QuotaExceededError') {
    throw saveError(
      'Browser storage is full. Download and clear() the stored shots, or set max_files.',
      error,
    );
  }
  throw saveError(
    'indexedDB' in globalThis && !(error instanceof TypeError)
      ? `Browser storage was refused (${messageOf(error)}). Allow site data for this page, or ${instead}.`
      : `Browser storage (IndexedDB) is missing here, so ${instead}.`,
    error,
  );
}

/** Keeps shots in IndexedDB, where they outlast a reload. Works on pages and in workers. */
export function browserSink({ name = 'ringshot' }: BrowserSinkOptions = {}): BrowserSink {
  const location = `browser storage (IndexedDB "${name}")`;
  const db = shotDatabase(name);
  const saveWorker = createSaveWorker();
  const run: typeof db.run = (mode, work) => db.run(mode, work).catch(explain);

  const newTicket = (): string => String(randomInteger());

  async function add(shot: ShotFile, options: SaveOptions & WithAhead = {}): Promise<string> {
    const { maxFiles, ahead } = options;
    if (ahead?.path) return ahead.path;
    const ticket = ahead?.ticket ?? newTicket();
    return blobOrArray(options.blob, async (blob) => {
      const { bytes, ...head } = { ...toRecord(shot, blob), ticket };
      const path = blob && (await saveWorker.deliver('store', { name, head, maxFiles }, blob));
      return path ?? addRecord(db, { ...head, bytes }, maxFiles);
    }).catch(explain);
  }

  const offerAhead: OfferAhead = (head, maxFiles) => {
    const ticket = newTicket();
    const errand = saveWorker.errand('store', { name, head: { ...head, ticket }, maxFiles });
    return errand && { errand, ticket };
  };
  const save = storeOnce(location, add, (path) =>
    run('readonly', async (store) => (await resultOf(store.count(path))) > 0),
  );

  async function list(key?: string): Promise<StoredShot[]> {
    const records = await run<(StoreRecord & { path: string })[]>('readonly', (store) =>
      resultOf(store.index('key').getAll(key)),
    );
    records.sort((a, b) => byAge(a.path, b.path));
    return Promise.all(records.map(({ ticket: _, ...record }) => fromRecord(record)));
  }

  return {
    location,
    save: Object.assign(save, { [SAVE_AHEAD]: offerAhead }),
    list,
    clear: (key) =>
      run('readwrite', (store) =>
        key === undefined ? resultOf(store.clear()) : keepNewest(store, key, 0),
      ),
    download: async (archive) => downloadZip(await list(), archive),
    close() {
      db.close();
      saveWorker.close();
    },
  };
}
