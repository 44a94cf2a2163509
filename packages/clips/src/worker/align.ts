import type { Grab, Pixels } from 'ringshot';
import type { Size } from '../sheet-grid';

export type Frame = Pick<Grab, 'pixels' | 'region' | 'pivot'>;

export interface Cell extends Size {
  /** Where the pivot lies in every cell, in pixels. The centre, if no entity is followed. */
  pivot: { x: number; y: number };
  /** Each frame, and where it lies in its cell. */
  placed: { pixels: Pixels; x: number; y: number }[];
}

/**
 * The smallest cell that holds every frame with the entity's position at one and the same point.
 */
export function align(frames: Frame[]): Cell {
  const fromPivot = frames.map(({ pixels, region, pivot = region }) => ({
    pixels,
    x: Math.round(((region.x - pivot.x) * pixels.width) / region.width),
    y: Math.round(((region.y - pivot.y) * pixels.height) / region.height),
  }));
  const left = Math.min(...fromPivot.map(({ x }) => x));
  const top = Math.min(...fromPivot.map(({ y }) => y));
  const width = Math.max(...fromPivot.map(({ x, pixels }) => x + pixels.width)) - left;
  const height = Math.max(...fromPivot.map(({ y, pixels }) => y + pixels.height)) - top;
  return {
    width,
    height,
    pivot: frames[0]?.pivot ? { x: -left, y: -top } : { x: width / 2, y: height / 2 },
    placed: fromPivot.map(({ pixels, x, y }) => ({ pixels, x: x - left, y: y - top })),
  };
}
