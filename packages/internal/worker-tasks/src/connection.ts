import { deadline } from '@ringshot/deadline';
import { type Call, type Launch, type Reply, STARTED } from './protocol';

// A Web Worker that is killed, or stuck, says nothing.
const SILENCE_MS = 120_000;

export interface Connection {
  /** Throws at once if the call cannot be sent. */
  send(call: Call, transfer: unknown[]): Promise<unknown>;
  stop(): unknown;
}

/**
 * Starts a worker and waits until it runs, so that no buffer is ever moved to one that does not.
 */
export async function connect(
  launch: Launch,
  scripts: string[],
  onEnd: () => void,
): Promise<Connection> {
  /** By the id of the call. */
  const waiting = new Map<number, (reply: Reply) => void>();
  let lastId = STARTED;
  let cancelWatch: (() => void) | undefined;
  let running = false;

  function watch(): void {
    cancelWatch?.();
    worker.setBusy?.(waiting.size > 0);
    if (waiting.size) cancelWatch = deadline(SILENCE_MS, () => end('it stopped answering'));
  }

  function expectReply(id: number): Promise<unknown> {
    return new Promise((resolve, reject) => {
      waiting.set(id, ({ value, error }) =>
        error ? reject(Object.assign(new Error(), error)) : resolve(value),
      );
      if (waiting.size === 1) watch();
    });
  }

  function end(reason: string): unknown {
    const message = running
      ? `The worker ended: ${reason}. The next capture starts a new one.`
      : reason;
    if (running) onEnd();
    running = false;
    for (const [id, settle] of waiting) settle({ id, error: { code: 'worker-failed', message } });
    waiting.clear();
    cancelWatch?.();
    return worker.stop();
  }

  const worker = launch(
    scripts,
    (last) => {
      for (const reply of [...(last.earlier ?? []), last]) {
        waiting.get(reply.id)?.(reply);
        waiting.delete(reply.id);
      }
      watch();
    },
    end,
  );
  await expectReply(STARTED);
  running = true;

  return {
    send(call, transfer) {
      const id = ++lastId;
      worker.post({ ...call, id }, transfer);
      return expectReply(id);
    },
    stop: () => end('it was closed'),
  };
}
