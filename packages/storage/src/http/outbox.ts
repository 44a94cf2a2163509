import { database, resultOf } from '../browser/database';
import { fromRecord, toRecord } from '../browser/record';
import type { ShotFile } from '../sink';

/** A shot on its way to a server. */
export interface Upload {
  /** Sorts by age. */
  id: string;
  shot: ShotFile;
  /** 1, or 2 and up for a shot that looks like an earlier one and still needs its own file. */
  occurrence: number;
  maxFiles?: number;
  blob?: Blob;
}

/** Uploads that outlast the page. Where there is no IndexedDB, it holds nothing. */
export interface Outbox {
  put(upload: Upload): Promise<unknown>;
  remove(upload: Upload): Promise<unknown>;
  list(): Promise<Upload[]>;
  close(): void;
}

/** The outbox for one server. Vite reloads the page when its server returns, so memory won't do. */
export function outbox(href: string): Outbox {
  const db = database('ringshot-outbox', (created) => created.createObjectStore('shots'));
  // A failure here leaves the upload in memory, from where it is still sent.
  const run = <T>(work: (store: IDBObjectStore) => IDBRequest<T>): Promise<T | undefined> =>
    db
      .run('readwrite', (store) => {
        const request = work(store);
        // A page that is going away does not live to see the automatic commit.
        store.transaction.commit();
        return resultOf(request);
      })
      .catch(() => undefined);
  return {
    put: ({ blob, ...upload }) =>
      run((store) =>
        store.put({ ...upload, shot: toRecord(upload.shot, blob) }, [href, upload.id]),
      ),
    remove: (upload) => run((store) => store.delete([href, upload.id])),
    async list() {
      const waiting = await run<Upload[]>((store) =>
        store.getAll(IDBKeyRange.bound([href], [href, []])),
      );
      const read = (waiting ?? []).map(async (upload) => ({
        ...upload,
        shot: await fromRecord(upload.shot),
      }));
      // One that cannot be read must not hold up the others.
      return (await Promise.allSettled(read)).flatMap((outcome) =>
        'value' in outcome ? [outcome.value] : [],
      );
    },
    close: db.close,
  };
}
