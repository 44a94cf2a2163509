import { type NumberedCall, type Reply, STARTED, type Tasks, toThrown } from './protocol';
import { runInTurn } from './run-in-turn';

export type { Done } from './protocol';

const LONGEST_WAIT_MS = 150;

/** A Web Worker's global scope, Node's `parentPort`, or a `BroadcastChannel`. */
interface Port {
  onmessage: ((event: { data: NumberedCall }) => void) | null;
  postMessage(reply: Reply, transfer?: unknown[]): void;
}

/** The worker's side: answers calls for as long as the worker lives. */
export function serveTasks(scope: unknown, tasks: Tasks): void {
  const port = scope as Port;
  const run = runInTurn(tasks);
  let held: { reply: Reply; transfer: unknown[]; timer: ReturnType<typeof setTimeout> }[] = [];

  function post(reply: Reply, transfer: unknown[] = []): void {
    const earlier = held.map((one) => one.reply);
    port.postMessage({ ...reply, earlier }, [...held.flatMap((one) => one.transfer), ...transfer]);
    for (const { timer } of held) clearTimeout(timer);
    held = [];
  }

  function hold(reply: Reply, transfer: unknown[] = []): void {
    held.push({ reply, transfer, timer: setTimeout(() => post({ id: STARTED }), LONGEST_WAIT_MS) });
  }

  port.onmessage = ({ data: { id, ...call } }) => {
    run(call)
      .then(({ value, transfer, mayWait }) => (mayWait ? hold : post)({ id, value }, transfer))
      .catch((error) => post({ id, error: toThrown(error) }));
  };
  post({ id: STARTED });
}
