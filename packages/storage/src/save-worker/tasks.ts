import { type Done, serveTasks } from '@ringshot/worker-tasks/serve';
import type { Database } from '../browser/database';
import { addRecord, type StoreRecord, shotDatabase } from '../browser/shot-store';
import { exchange, type Post, storedPath, withFile } from '../http/exchange';

/** The ways to deliver a shot, and what each needs beside the file. */
export interface Deliveries {
  store: { name: string; head: Omit<StoreRecord, 'bytes'>; maxFiles?: number | undefined };
  upload: Post;
}

/** What the worker does. A delivery gives the path of the stored shot, if it is stored. */
export type Tasks = {
  [Way in keyof Deliveries]: (
    input: Deliveries[Way] & { blob: Blob },
  ) => Promise<Done<string | undefined>>;
} & {
  /** From now on, takes calls from other workers too. */
  listen(channel: string): Promise<Done<undefined>>;
};

export function createTasks(): Tasks {
  // A worker serves one sink, and so one database.
  let db: Database | undefined;
  const tasks: Tasks = {
    async store({ name, head, maxFiles, blob }) {
      db ??= shotDatabase(name);
      return { value: await addRecord(db, { ...head, bytes: blob }, maxFiles) };
    },
    upload: async ({ blob, ...post }) => ({
      value: storedPath(await exchange(withFile(post, blob))),
    }),
    async listen(channel) {
      serveTasks(new BroadcastChannel(channel), tasks);
      return { value: undefined };
    },
  };
  return tasks;
}
