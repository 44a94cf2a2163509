import type { GrabOptions, Labels } from '../api/options';
import type { CaptureResult, GrabResult } from '../api/results';
import type { Shots } from '../api/shots';
import { closedError, disabledError } from '../errors';
import { isEnabled, type SetUp } from '../set-up';
import type { Stations } from '../stations';
import { store } from '../store';
import type { Timing } from '../timing';
import { parseEntity, parseLabel, parseRegion, parseScale, toOptions } from './parse-request';
import type { Request } from './queue';

type Wish = Omit<Partial<Request>, 'settle'>;

export interface Requests
  extends Pick<Shots<unknown, unknown>, 'capture' | 'captureEntity' | 'grab' | 'store'> {
  /** Queues what `parse` returns. What it throws becomes the result. */
  request<R extends CaptureResult | GrabResult>(parse: () => Wish, quiet?: boolean): Promise<R>;
}

/** The methods that ask for a picture. */
export function createRequests(stations: Stations, timing: Timing, setup: SetUp): Requests {
  const { adapter, ledger } = stations;

  const request: Requests['request'] = (parse, quiet) =>
    ledger.open((settle) => {
      const { config } = setup;
      if (config && !isEnabled(config)) throw disabledError();
      const wish = parse();
      if (config && !isEnabled(config, wish.label?.key)) throw disabledError();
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
        const options: Labels & GrabOptions = toOptions(first, description, rest);
        return { label: parseLabel(options), ...parseEntity(adapter, entity, options) };
      }),
    // Whoever grabs frames deals with the ones that fail, so those are not announced.
    grab: (options = {}) =>
      request(() => {
        const subject =
          'entity' in options
            ? parseEntity(adapter, options.entity, options as GrabOptions)
            : parseRegion(options as GrabOptions);
        return { scale: parseScale(options as GrabOptions), ...subject };
      }, true),
    store: (options) =>
      ledger.open((settle) => {
        if (ledger.closed) throw closedError();
        ledger.track(store(stations, options, timing.frameNumber()).then(settle));
      }),
  };
}
