import { byAge, fileName, fileStem, folderName } from '../names';
import { type Database, database, resultOf } from './database';
import type { ShotRecord } from './record';

/** `ticket` is random, and lets the page see that a worker which died had stored the record. */
export type StoreRecord = ShotRecord & { ticket?: string };

/** The database of a browser sink. */
export function shotDatabase(name: string): Database {
  return database(name, (created) => {
    created.createObjectStore('shots', { keyPath: 'path' }).createIndex('key', 'key');
  });
}

/** The copy number in what follows a stem; 0 if that belongs to a longer description. */
function copyOf(ending: string): number {
  const match = /^(?:_(\d{1,9}))?\.\w+$/.exec(ending);
  return match ? Number(match[1] ?? 1) : 0;
}

export async function keepNewest(store: IDBObjectStore, key: string, count: number): Promise<void> {
  const paths = ((await resultOf(store.index('key').getAllKeys(key))) as string[]).sort(byAge);
  for (const path of paths.slice(0, Math.max(paths.length - count, 0))) store.delete(path);
}

/** Stores a record under a name that is free, and gives its path. */
export function addRecord(db: Database, record: StoreRecord, maxFiles?: number): Promise<string> {
  return db.run('readwrite', async (store) => {
    const stem = `${folderName(record.key)}/${fileStem(record)}`;
    const taken = await resultOf(store.getAllKeys(IDBKeyRange.bound(stem, `${stem}\uffff`)));
    for (const path of record.ticket ? taken : []) {
      const other: StoreRecord = await resultOf(store.get(path));
      if (other.ticket === record.ticket) return String(path);
    }
    // A name that is free again but comes before a taken one would be the first to be deleted.
    const last = Math.max(0, ...taken.map((path) => copyOf(String(path).slice(stem.length))));
    const path = `${folderName(record.key)}/${fileName(record, last + 1)}`;
    store.add({ ...record, path });
    if (maxFiles) await keepNewest(store, record.key, maxFiles);
    return path;
  });
}
