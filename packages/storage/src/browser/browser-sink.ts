import { byAge, fileName, fileStem, folderName } from '../names';
import { messageOf, saveError } from '../save-error';
import type { SaveOptions, ShotFile, Sink } from '../sink';
import { storeOnce } from '../store-once';
import { downloadZip } from '../zip';
import { database, resultOf } from './database';
import { fromRecord, type ShotRecord, toRecord } from './record';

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

/** The copy number in what follows a stem; 0 if that belongs to a longer description. */
function copyOf(ending: string): number {
  const match = /^(?:_(\d{1,9}))?\.\w+$/.exec(ending);
  return match ? Number(match[1] ?? 1) : 0;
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
  const db = database(name, (created) => {
    created.createObjectStore('shots', { keyPath: 'path' }).createIndex('key', 'key');
  });
  const run: typeof db.run = (mode, work) => db.run(mode, work).catch(explain);

  async function keepNewest(store: IDBObjectStore, key: string, count: number): Promise<void> {
    const paths = ((await resultOf(store.index('key').getAllKeys(key))) as string[]).sort(byAge);
    for (const path of paths.slice(0, Math.max(paths.length - count, 0))) store.delete(path);
  }

  function add(shot: ShotFile, { maxFiles, blob }: SaveOptions = {}): Promise<string> {
    const added = run('readwrite', async (store) => {
      const stem = `${folderName(shot.key)}/${fileStem(shot)}`;
      const taken = await resultOf(store.getAllKeys(IDBKeyRange.bound(stem, `${stem}\uffff`)));
      // A name that is free again but comes before a taken one would be the first to be deleted.
      const last = Math.max(0, ...taken.map((path) => copyOf(String(path).slice(stem.length))));
      const path = `${folderName(shot.key)}/${fileName(shot, last + 1)}`;
      store.add({ ...toRecord(shot, blob), path });
      if (maxFiles) await keepNewest(store, shot.key, maxFiles);
      return path;
    });
    // Some private modes store arrays but refuse Blobs.
    return blob ? added.catch(() => add(shot, { maxFiles })) : added;
  }

  async function list(key?: string): Promise<StoredShot[]> {
    const records = await run<(ShotRecord & { path: string })[]>('readonly', (store) =>
      resultOf(store.index('key').getAll(key)),
    );
    return Promise.all(records.sort((a, b) => byAge(a.path, b.path)).map(fromRecord));
  }

  return {
    location,
    save: storeOnce(location, add, (path) =>
      run('readonly', async (store) => (await resultOf(store.count(path))) > 0),
    ),
    list,
    clear: (key) =>
      run('readwrite', (store) =>
        key === undefined ? resultOf(store.clear()) : keepNewest(store, key, 0),
      ),
    download: async (archive) => downloadZip(await list(), archive),
    close: db.close,
  };
}
