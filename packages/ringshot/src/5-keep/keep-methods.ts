import { parseLabel } from '../1-request/parse-request';
import type { StoreOptions } from '../api/options';
import type { CaptureResult } from '../api/results';
import type { Shots } from '../api/shots';
import { closedError, explain } from '../report/errors';
import type { Emitter } from '../report/events';
import type { Tally } from '../report/tally';
import type { Output } from '../set-up/load-output';
import type { Stored } from './store';

export interface KeepParts {
  loading: Promise<Output>;
  /** The same, once it has loaded. */
  loaded(): Output | undefined;
  isClosed(): boolean;
  frameNumber(): number;
}

/** The methods that work on the rings and the sink. */
export function keepMethods(
  { loading, loaded, isClosed, frameNumber }: KeepParts,
  tally: Tally,
  events: Emitter,
): Pick<Shots, 'list' | 'latest' | 'clear' | 'save' | 'store'> {
  const list: Shots['list'] = (key) => loaded()?.keeper.rings.list(key) ?? [];

  function store(options: StoreOptions | Promise<StoreOptions>): Promise<CaptureResult> {
    // A refused promise is never awaited.
    if (options instanceof Promise) options.catch(() => {});
    if (isClosed()) throw closedError();
    const now = frameNumber();
    const parse = (given: StoreOptions): Stored => ({
      ...given,
      ...parseLabel(given),
      frame: given.frame ?? now,
    });
    const parsed = options instanceof Promise ? options.then(parse) : parse(options);
    return Promise.all([loading, parsed])
      .then(([output, stored]) => output.store(stored))
      .catch((error) => ({ ok: false, error: explain(error, 'invalid-request') }));
  }

  return {
    list,
    latest: (key) => list(key).at(-1),
    clear: (key) => loaded()?.keeper.rings.clear(key),
    store: (options) => tally.open((settle) => tally.track(store(options).then(settle))),
    async save(key) {
      await tally.flush();
      const output = loaded();
      if (!output) return [];
      const { keeper } = output;
      const results = await tally.track(Promise.all(keeper.unsaved(key).map(keeper.save)));
      for (const result of results) if (!result.ok) events.report(result.error);
      if (isClosed() && results.length) await output.close();
      return results;
    },
  };
}
