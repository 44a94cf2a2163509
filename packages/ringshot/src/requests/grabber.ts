import type { GrabOptions } from '../api/options';
import type { Grabber, GrabResult } from '../api/results';
import { explain } from '../errors';
import { scaledSize } from '../scaled-size';
import type { Stations } from '../stations';
import { locate } from './locate';
import { parseEntity, parseRegion, parseScale, type Subject } from './parse-request';

type Wish = Subject & { scale: number };

/** Parses `options` once. What is wrong with them is the result of every use. */
export function createGrabber(
  { adapter, reader }: Stations,
  options: GrabOptions<unknown, unknown>,
  request: (parse: () => Wish) => Promise<GrabResult>,
  checkOpen: () => void,
): Grabber {
  let wish: () => Wish;
  try {
    const subject =
      'entity' in options ? parseEntity(adapter, options.entity, options) : parseRegion(options);
    const parsed = { ...subject, scale: parseScale(options) };
    wish = () => parsed;
  } catch (error) {
    wish = () => {
      throw error;
    };
  }

  return {
    grab: () => request(wish),
    measure() {
      try {
        checkOpen();
        const { rect } = locate(wish(), reader.current({ drawn: false }), adapter);
        return { ok: true, ...scaledSize(rect, wish().scale) };
      } catch (error) {
        return { ok: false, error: explain(error, 'adapter-failed') };
      }
    },
  };
}
