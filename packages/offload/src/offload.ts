/// <reference path="./worker-scripts.d.ts" />
import { type Connection, connect } from './connection';
import { type Call, type Done, type Launch, type Tasks, toThrown } from './protocol';
import { runInTurn } from './run-in-turn';

export type { Launch } from './protocol';
export { workerHasSimd } from './simd';

export interface OffloadOptions<T extends Tasks> {
  launch: Launch;
  /** Loads the text of the worker. */
  loadScripts(): Promise<string[]>;
  /** Loads the same tasks for this thread. */
  loadTasks(): Promise<T>;
  /** Called once if no worker can start. */
  onFallback(reason: string): void;
  /** A call to repeat for each new worker before any other. Its failure is ignored. */
  first?: Call | undefined;
}

type Value<Task> = Task extends (input: never) => Promise<Done<infer V>> ? V : never;

export interface Offload<T extends Tasks> {
  /** Starts the worker ahead of the first task. */
  start(): void;
  /** Tasks run, and settle, in the order of the calls. */
  run<Name extends keyof T & string>(
    name: Name,
    input: Parameters<T[Name]>[0],
    transfer?: unknown[],
  ): Promise<Value<T[Name]>>;
  close(): Promise<void>;
}

/** Runs tasks in a worker, a new one after a crash, or on this thread where none can start. */
export function createOffload<T extends Tasks>(options: OffloadOptions<T>): Offload<T> {
  let connection: Promise<Connection | undefined> | undefined;
  let local: Promise<ReturnType<typeof runInTurn>> | undefined;

  async function open(): Promise<Connection | undefined> {
    try {
      const worker = await connect(options.launch, await options.loadScripts(), () => {
        connection = undefined;
      });
      if (options.first) worker.send(options.first, []).catch(() => {});
      return worker;
    } catch (error) {
      options.onFallback(toThrown(error).message);
      return undefined;
    }
  }

  async function runHere(call: Call): Promise<unknown> {
    local ??= options.loadTasks().then((tasks) => {
      const run = runInTurn(tasks);
      if (options.first) run(options.first).catch(() => {});
      return run;
    });
    return (await (await local)(call)).value;
  }

  function start(): Promise<Connection | undefined> {
    connection ??= open();
    return connection;
  }

  return {
    start,
    async run(name, input, transfer = []) {
      const call = { name, input };
      const worker = await start();
      let reply: Promise<unknown> | undefined;
      try {
        reply = worker?.send(call, transfer);
      } catch {
        // What cannot cross threads, such as a tainted bitmap, gets its result or its error here.
      }
      return (reply ?? runHere(call)) as never;
    },
    async close() {
      await (await connection)?.stop();
    },
  };
}
