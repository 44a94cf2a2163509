import type { ElementLayer } from 'ringshot';
import { rasterize, type View } from './rasterize';
import { type Changes, watchChanges } from './watch-changes';

/** The options of `html`. */
export interface HtmlOptions {
  /** In a clip, the least time between two drawings of the element, in milliseconds. Default 500. */
  clipInterval?: number;
}

interface Drawing {
  picture: Promise<HTMLCanvasElement>;
  /** The view and the state of the element that it shows. Absent until it has begun. */
  of?: { view: string; version: number };
  /** Absent until it is done. */
  endedAt?: number;
}

function invalid(message: string): Error {
  return Object.assign(new TypeError(message), { code: 'invalid-option' });
}

const describe = ({ area, pixelRatio, side }: View): string =>
  JSON.stringify([area, pixelRatio, side]);

/** A layer for `over` or `under` that shows an element. It is drawn again only once it has changed. */
export function html(element: Element, options: HtmlOptions = {}): ElementLayer {
  const { clipInterval = 500 } = options;
  if (typeof element?.getBoundingClientRect !== 'function')
    throw invalid(`html() needs an element of the page, not ${element}.`);
  if (!(clipInterval >= 0)) throw invalid(`clipInterval must be 0 or more, not ${clipInterval}.`);

  let changes: Changes | undefined;
  let latest: Drawing | undefined;

  function serves({ of, endedAt = Infinity }: Drawing, view: View): boolean {
    // One that has yet to begin will show a state that is no older than this one.
    if (!of) return true;
    if (of.view !== describe(view)) return false;
    const recent = view.forClip && performance.now() - endedAt < clipInterval;
    return recent || of.version === changes?.version();
  }

  function drawAfter(before: Drawing | undefined, view: View): Drawing {
    const turn = Promise.allSettled([before?.picture]);
    const drawing: Drawing = {
      picture: rasterize(element, view, turn, () => {
        drawing.of = { view: describe(view), version: changes?.version() ?? Number.NaN };
      }),
    };
    drawing.picture.then(
      () => {
        drawing.endedAt = performance.now();
      },
      () => {
        if (latest === drawing) latest = undefined;
      },
    );
    return drawing;
  }

  return {
    element,
    draw(view) {
      changes ??= watchChanges(element, view.omits);
      if (!latest || !serves(latest, view)) latest = drawAfter(latest, view);
      return latest.picture;
    },
    close() {
      changes?.stop();
      changes = latest = undefined;
    },
  };
}
