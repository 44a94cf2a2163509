import type { FrameReader } from '@ringshot/readback';
import type { Adapter } from '../api/adapter';
import type { Result } from '../api/results';
import type { Shots } from '../api/shots';
import { createGrabber } from './grabber';
import { parseCapture, parseEntityCapture, toOptions } from './parse-request';
import type { Request } from './request';

/** Queues what `parse` returns. What it throws becomes the result; `quiet` announces no error. */
export type Submit = <R extends Result>(parse: () => Request, quiet?: boolean) => Promise<R>;

/** The methods that ask for a frame. `checkOpen` throws if no request can be made now. */
export function requestMethods(
  adapter: Adapter<unknown, unknown>,
  reader: FrameReader,
  submit: Submit,
  checkOpen: () => void,
): Pick<Shots<unknown, unknown>, 'capture' | 'captureEntity' | 'createGrabber'> {
  return {
    capture: (first?: unknown, description?: unknown, rest?: unknown) =>
      submit(() => {
        const alone = typeof first !== 'object' && description === undefined;
        return parseCapture(
          alone ? toOptions(undefined, first, rest) : toOptions(first, description, rest),
        );
      }),
    captureEntity: (entity: unknown, first?: unknown, description?: unknown, rest?: unknown) =>
      submit(() => parseEntityCapture(adapter, entity, toOptions(first, description, rest))),
    createGrabber: (options = {}) =>
      createGrabber(adapter, reader, options, (parse) => submit(parse, true), checkOpen),
  };
}
