import type { Result } from '../api/results';
import { explain } from './errors';
import type { Emitter } from './events';

/** Counts every request, announces its result and knows what `flush()` has to wait for. */
export class Tally {
  readonly counts = { requested: 0, succeeded: 0, failed: 0, queueFull: 0 };
  readonly #work = new Set<Promise<unknown>>();
  readonly #events: Emitter;

  constructor(events: Emitter) {
    this.#events = events;
  }

  /**
   * Runs `start`, which settles the request now or later, or throws. `quiet` announces no error.
   */
  open<R extends Result>(
    start: (settle: (result: Result) => void) => void,
    quiet?: boolean,
  ): Promise<R> {
    this.counts.requested++;
    return new Promise((resolve) => {
      const settle = (result: Result): void => {
        this.counts[result.ok ? 'succeeded' : 'failed']++;
        if (!result.ok && result.error.code === 'queue-full') this.counts.queueFull++;
        resolve(result as R);
        this.#announce(result, quiet);
      };
      try {
        start(settle);
      } catch (error) {
        settle({ ok: false, error: explain(error, 'adapter-failed') });
      }
    });
  }

  /** `work` must not reject. */
  track<T>(work: Promise<T>): Promise<T> {
    this.#work.add(work);
    work.then(() => this.#work.delete(work));
    return work;
  }

  async flush(): Promise<void> {
    await Promise.all(this.#work);
  }

  #announce(result: Result, quiet: boolean | undefined): void {
    if (result.ok) {
      if (result.warning) this.#events.log('warn', result.warning);
      if ('shot' in result) this.#events.emit('shot', [result.shot]);
    } else if (!quiet && result.error.code !== 'disabled') {
      this.#events.report(result.error);
    }
  }
}
