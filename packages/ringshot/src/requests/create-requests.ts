import type { CaptureResult, GrabResult } from '../api/results';
import type { Shots } from '../api/shots';
import { closedError, disabledError } from '../errors';
import { isEnabled, type SetUp } from '../set-up';
import type { Stations } from '../stations';
import { store } from '../store';
import type { Timing } from '../timing';
import { createGrabber } from './grabber';
import { parseEntity, parseLabel, parseRegion, toOptions } from './parse-request';
import type { Request } from './queue';

type Wish = Omit<Partial<Request>, 'settle'>;

export interface Requests
  extends Pick<Shots<unknown, unknown>, 'capture' | 'captureEntity' | 'createGrabber' | 'store'> {
  /** Queues what `parse` returns. What it throws becomes the result. */
  request<R extends CaptureResult | GrabResult>(parse: () => Wish, quiet?: boolean): Promise<R>;
}

/** The methods that ask for a picture. */
export function createRequests(stations: Stations, timing: Timing, setup: SetUp): Requests {
  const { adapter, ledger, queue } = stations;

  function checkOpen(key?: string): void {
    if (queue.refusal) throw queue.refusal;
    if (setup.config && !isEnabled(setup.config, key)) throw disabledError();
  }

  const request: Requests['request'] = (parse, quiet) =>
    ledger.open((settle) => {
      checkOpen();
      const wish = parse();
      checkOpen(wish.label?.key);
      timing.enqueue({ ...wish, settle });
    }, quiet);

  return {
    request,
    capture: (first?: unknown, description?: unknown, rest?: unknown) =>
      request(() => {
        const alone = typeof first !== 'object' && description === undefined;
        const options = alone
          ? toOptions(undefined, first, rest)
          : toOptions(first, description, rest);
        return { label: parseLabel(options), ...parseRegion(options) };
      }),
    captureEntity: (entity: unknown, first?: unknown, description?: unknown, rest?: unknown) =>
      request(() => {
        const options = toOptions(first, description, rest);
        return { label: parseLabel(options), ...parseEntity(adapter, entity, options) };
      }),
    createGrabber: (options = {}) =>
      createGrabber(stations, options, (parse) => request(parse, true), checkOpen),
    store: (options) =>
      ledger.open((settle) => {
        // Nobody else is left to handle it if it is refused here.
        if (options instanceof Promise) options.catch(() => {});
        if (ledger.closed) throw closedError();
        ledger.track(store(stations, options, timing.frameNumber()).then(settle));
      }),
  };
}
