import { checkShot } from './check-shot';
import { saveError } from './save-error';
import type { SaveOptions, ShotFile, Sink } from './sink';

/** Settles as `work` does, or rejects with `giveUp()` as soon as `signal` is aborted. */
export function untilAborted<T>(
  work: Promise<T>,
  signal: AbortSignal | undefined,
  giveUp: () => Error,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(giveUp());
    signal?.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
    if (signal?.aborted) abort();
  });
}

/**
 * Builds a sink's `save` from its plain `store`. A write cannot be called back, so an abort only
 * ends the wait, and a second save of the same object takes over the outcome of the first.
 */
export function storeOnce<Options extends SaveOptions>(
  location: string,
  store: (shot: ShotFile, options?: Options) => Promise<string>,
  isStored: (path: string) => Promise<boolean>,
): (shot: ShotFile, options?: Options) => ReturnType<Sink['save']> {
  const attempts = new WeakMap<ShotFile, Promise<string>>();
  return async (shot, options) => {
    checkShot(shot, options);
    const write = (): Promise<string> => store(shot, options);
    const attempt =
      attempts.get(shot)?.then(async (path) => ((await isStored(path)) ? path : write()), write) ??
      write();
    attempts.set(shot, attempt);
    return untilAborted(attempt, options?.signal, () =>
      saveError(`Saving to ${location} did not end in time. Save the shot again.`),
    );
  };
}
