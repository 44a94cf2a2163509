import { finite } from './errors';
import type { Rect } from './types';

/** A rectangle in physical pixels, not rounded. */
export type Edges = [left: number, top: number, right: number, bottom: number];

// Rounding errors, those of 32-bit matrices included, must not add a row of pixels.
const SLACK = 1e-3;

/** Checks `rect` and scales it to physical pixels. */
export function edgesOf(name: string, rect: Rect, ratioX: number, ratioY: number): Edges {
  const x = finite(`${name}.x`, rect.x);
  const y = finite(`${name}.y`, rect.y);
  const right = x + finite(`${name}.width`, rect.width, 'above 0');
  const bottom = y + finite(`${name}.height`, rect.height, 'above 0');
  return [x * ratioX, y * ratioY, right * ratioX, bottom * ratioY];
}

export function intersect(a: Edges, b: Edges): Edges {
  return a.map((edge, i) => (i < 2 ? Math.max : Math.min)(edge, b[i] as number)) as Edges;
}

/** Whether `a` reaches into `b`. Touching it from outside does not count. */
export function overlaps(a: Edges, b: Edges): boolean {
  return a[2] > b[0] + SLACK && a[0] < b[2] - SLACK && a[3] > b[1] + SLACK && a[1] < b[3] - SLACK;
}

/** The whole pixels that `edges` touch: at least one. */
export function wholePixels([left, top, right, bottom]: Edges): Rect {
  const x = Math.floor(left + SLACK);
  const y = Math.floor(top + SLACK);
  return {
    x,
    y,
    width: Math.max(1, Math.ceil(right - SLACK) - x),
    height: Math.max(1, Math.ceil(bottom - SLACK) - y),
  };
}
