import type { Matrix, Rectangle } from 'pixi.js';

/**
 * An upright rectangle. PixiJS's `Bounds` fits, but no class of PixiJS can be imported here:
 * loading it throws on a server that has no `navigator`.
 */
export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

export type Transform = Pick<Matrix, 'a' | 'b' | 'c' | 'd' | 'tx' | 'ty'>;

export const NOTHING: Box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };

/** A box with NaN in it is not empty, so that the shot can report it. */
export function isEmpty(box: Box): boolean {
  return box.minX >= box.maxX || box.minY >= box.maxY;
}

export function boxOf({ x, y, width, height }: Rectangle): Box {
  return { minX: x, minY: y, maxX: x + width, maxY: y + height };
}

export function union(one: Box, other: Box): Box {
  return {
    minX: Math.min(one.minX, other.minX),
    minY: Math.min(one.minY, other.minY),
    maxX: Math.max(one.maxX, other.maxX),
    maxY: Math.max(one.maxY, other.maxY),
  };
}

export function intersection(one: Box, other: Box): Box {
  const box = {
    minX: Math.max(one.minX, other.minX),
    minY: Math.max(one.minY, other.minY),
    maxX: Math.min(one.maxX, other.maxX),
    maxY: Math.min(one.maxY, other.maxY),
  };
  return isEmpty(box) ? NOTHING : box;
}

export function padded({ minX, minY, maxX, maxY }: Box, by: number): Box {
  return { minX: minX - by, minY: minY - by, maxX: maxX + by, maxY: maxY + by };
}

/** The upright box around a transformed one. */
export function transformed(box: Box, { a, b, c, d, tx, ty }: Transform): Box {
  if (isEmpty(box) || a * d === b * c) return NOTHING;
  const { minX, minY, maxX, maxY } = box;
  return {
    minX: tx + Math.min(a * minX, a * maxX) + Math.min(c * minY, c * maxY),
    minY: ty + Math.min(b * minX, b * maxX) + Math.min(d * minY, d * maxY),
    maxX: tx + Math.max(a * minX, a * maxX) + Math.max(c * minY, c * maxY),
    maxY: ty + Math.max(b * minX, b * maxX) + Math.max(d * minY, d * maxY),
  };
}
