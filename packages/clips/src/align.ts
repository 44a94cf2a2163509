import type { Grab, Pixels } from 'ringshot';
import type { Size } from './sheet-grid';

/** `Picture` is the pixels, or before those are at hand, just their size. */
export type Frame<Picture = Pixels> = Pick<Grab, 'region' | 'pivot'> & { pixels: Picture };

export interface Cell<Picture = Pixels> extends Size {
  /** Where the pivot lies in every cell, in pixels. The centre, if no entity is followed. */
  pivot: { x: number; y: number };
  /** Each frame, and where it lies in its cell. */
  placed: { pixels: Picture; x: number; y: number }[];
}

/** The smallest cell around frames whose places are measured from the same origin as `pivot`. */
export function enclose<Picture extends Size>(
  frames: Cell<Picture>['placed'],
  pivot: Cell['pivot'],
): Cell<Picture> {
  const left = Math.min(...frames.map(({ x }) => x));
  const top = Math.min(...frames.map(({ y }) => y));
  return {
    width: Math.max(...frames.map(({ x, pixels }) => x + pixels.width)) - left,
    height: Math.max(...frames.map(({ y, pixels }) => y + pixels.height)) - top,
    pivot: { x: pivot.x - left, y: pivot.y - top },
    placed: frames.map(({ pixels, x, y }) => ({ pixels, x: x - left, y: y - top })),
  };
}

/**
 * The smallest cell that holds every frame with the entity's position at one and the same point.
 */
export function align<Picture extends Size>(frames: Frame<Picture>[]): Cell<Picture> {
  const fromPivot = frames.map(({ pixels, region, pivot = region }) => ({
    pixels,
    x: Math.round(((region.x - pivot.x) * pixels.width) / region.width),
    y: Math.round(((region.y - pivot.y) * pixels.height) / region.height),
  }));
  const cell = enclose(fromPivot, { x: 0, y: 0 });
  return frames[0]?.pivot ? cell : { ...cell, pivot: { x: cell.width / 2, y: cell.height / 2 } };
}
