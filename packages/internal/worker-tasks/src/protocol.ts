import { messageOf } from '@ringshot/errors';

/** A task's result, and which of its buffers to move instead of copy. */
export interface Done<Value> {
  value: Value;
  transfer?: unknown[];
  /** The reply may wait a moment to go with a later one. Each message wakes the game's thread. */
  mayWait?: boolean | undefined;
}

export type Tasks = Record<string, (input: never) => Promise<Done<unknown>>>;

export interface Call {
  name: string;
  input: unknown;
}

export interface NumberedCall extends Call {
  id: number;
}

/** An error as it crosses threads: cloning an `Error` would drop its `code`. */
export interface Thrown {
  message: string;
  code?: string | undefined;
}

/** The id of a reply to no call. With the first, a worker says that it runs. */
export const STARTED = 0;

export interface Reply {
  /** That of the call. */
  id: number;
  value?: unknown;
  error?: Thrown;
  /** The replies that have waited for this one. */
  earlier?: Reply[];
}

export interface WorkerHandle {
  post(call: NumberedCall, transfer: unknown[]): void;
  /** In Node, whether the worker keeps the process alive. */
  setBusy?(busy: boolean): void;
  stop(): unknown;
}

/** Starts a worker that runs `scripts`. */
export type Launch = (
  scripts: string[],
  onReply: (reply: Reply) => void,
  onCrash: (reason: string) => void,
) => WorkerHandle;

/** Holds only text, so that it can always be posted. */
export function toThrown(error: unknown): Thrown {
  const { code } = Object(error);
  return { message: messageOf(error), code: typeof code === 'string' ? code : undefined };
}
