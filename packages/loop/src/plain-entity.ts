import type { Bounds } from 'ringshot';

type Plain = Partial<Record<'x' | 'y' | 'z' | 'width' | 'height', number>>;

export function plainPosition(entity: unknown): number[] {
  const { x, y, z = 0 } = entity as Plain;
  if (x !== undefined && y !== undefined) return [x, y, z];
  throw new Error('the entity has no x and y. Give loopAdapter a position(entity) function.');
}

/** The rectangle that `fillRect(x, y, width, height)` would cover. */
export function plainBounds(entity: unknown): Bounds | undefined {
  const { width, height } = entity as Plain;
  return width === undefined || height === undefined
    ? undefined
    : { size: [width, height], anchor: [0, 0] };
}
