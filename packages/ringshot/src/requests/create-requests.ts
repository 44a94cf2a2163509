import type { CaptureResult, GrabResult } from '../api/results';
import type { Shots } from '../api/shots';
import { isEnabled } from '../config';
import type { Darkroom } from '../darkroom/darkroom';
import { closedError, disabledError } from '../errors';
import type { Stations } from '../stations';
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
export function createRequests(
  stations: Stations,
  timing: Timing,
  darkroom: Promise<Darkroom>,
): Requests {
  const { adapter, ledger, queue } = stations;

  function checkOpen(key?: string): void {
    if (queue.refusal) throw queue.refusal;
    if (stations.config && !isEnabled(stations.config, key)) throw disabledError();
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
        // It is awaited only later, or not at all if it is refused here.
        if (options instanceof Promise) options.catch(() => {});
        if (ledger.closed) throw closedError();
        const copied =
          options instanceof Promise ? options : { ...options, ...parseLabel(options) };
        const frame = timing.frameNumber();
        const stored = darkroom.then((room) => room.store(copied, frame));
        ledger.track(stored.then(settle, (error) => settle({ ok: false, error })));
      }),
  };
}
