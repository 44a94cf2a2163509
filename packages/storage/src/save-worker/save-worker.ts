import { createTaskWorker } from '@ringshot/worker-tasks';
import { launchWebWorker } from '@ringshot/worker-tasks/browser';
import type { Errand } from '@ringshot/worker-tasks/errand';
import { randomInteger } from '../random';
import type { Deliveries, Tasks } from './tasks';

/**
 * A worker that stores or uploads a sink's Blobs, which costs a page less than doing so itself.
 * Only its success counts. After one failure the sink does the work, with its own retries and errors.
 */
export interface SaveWorker {
  /** Gives the shot's path, or nothing if the sink has to do it. Never rejects. */
  deliver<Way extends keyof Deliveries>(
    way: Way,
    input: Deliveries[Way],
    blob: Blob,
    signal?: AbortSignal,
  ): Promise<string | undefined>;
  /** The same, for another worker to ask for. Nothing until this one has delivered a shot. */
  errand<Way extends keyof Deliveries>(way: Way, input: Deliveries[Way]): Errand | undefined;
  /** Ends the worker, once it has done what it was given. */
  close(): void;
}

export function createSaveWorker(): SaveWorker {
  // A game in a worker gets no further one: each that it starts may freeze Firefox.
  let isUsable = 'document' in globalThis;
  let hasDelivered = false;
  const channel = `ringshot-${randomInteger()}`;
  let last: Promise<unknown> = Promise.resolve();
  const worker = createTaskWorker<Tasks>({
    launch: launchWebWorker,
    loadScripts: async () => [(await import('worker-script:main')).default],
    loadTasks: () => Promise.reject(new Error('No worker could start.')),
    onFallback() {},
    first: { name: 'listen', input: channel },
  });

  function close(): void {
    hasDelivered = false;
    void last.then(worker.close);
  }

  return {
    async deliver(way, input, blob, signal) {
      if (!isUsable) return undefined;
      signal?.addEventListener('abort', worker.close);
      const delivery = worker.run(way, { ...input, blob } as never).catch(() => undefined);
      last = delivery;
      const path = (await delivery) as string | undefined;
      signal?.removeEventListener('abort', worker.close);
      isUsable &&= path !== undefined;
      if (isUsable) hasDelivered = true;
      else close();
      return path;
    },
    errand: (name, input) => (hasDelivered ? { channel, name, input } : undefined),
    close,
  };
}
