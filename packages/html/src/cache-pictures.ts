import { rasterize, type View } from './rasterize';
import { watchChanges } from './watch-changes';

export interface PictureCache {
  get(view: View): Promise<HTMLCanvasElement>;
  close(): void;
}

interface Drawing {
  picture: Promise<HTMLCanvasElement>;
  view: string;
  /** The state of the element that it shows. Absent until it has begun. */
  version?: number;
  /** Absent until it is done. */
  endedAt?: number;
}

const describe = ({ area, pixelRatio }: View): string => JSON.stringify([area, pixelRatio]);

/** Keeps the latest picture of an element, and draws a new one only when that will not do. */
export function cachePictures(element: Element, first: View, clipInterval: number): PictureCache {
  const changes = watchChanges(element, first.omits);
  let latest: Drawing | undefined;

  function serves({ view: drawn, version, endedAt = Infinity }: Drawing, view: View): boolean {
    if (drawn !== describe(view)) return false;
    // One that has yet to begin will show a state that is no older than this one.
    if (version === undefined) return true;
    const recent = view.forClip && performance.now() - endedAt < clipInterval;
    return recent || version === changes.version();
  }

  function draw(view: View): Drawing {
    const picture = rasterize(element, view, Promise.allSettled([latest?.picture]), () => {
      drawing.version = changes.version();
    });
    const drawing: Drawing = { picture, view: describe(view) };
    picture.then(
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
    get(view) {
      if (!latest || !serves(latest, view)) latest = draw(view);
      return latest.picture;
    },
    close: changes.stop,
  };
}
