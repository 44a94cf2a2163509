import type { Camera, DisplayObject, Filter, Subject } from '../types';

/** Makes a camera draw everything `dx` and `dy` pixels further on. */
type Move = (camera: Camera, dx: number, dy: number) => void;

/** Moves objects of any scroll factor, but not what Phaser 4 draws into a filter. */
export function shiftPicture(camera: Camera, dx: number, dy: number): void {
  const { matrix, matrixCombined } = camera;
  for (const moved of matrixCombined ? [matrix, matrixCombined] : [matrix]) {
    moved.e += dx;
    moved.f += dy;
  }
}

/** Phaser 4: moves filtered objects too, but only those whose scroll factor is 1. */
function scrollPicture(camera: Camera, dx: number, dy: number): void {
  const { matrix, matrixCombined } = camera;
  const { x, y } = matrix.applyInverse(matrix.e + dx, matrix.f + dy);
  camera.scrollX -= x;
  camera.scrollY -= y;
  matrix.translate(x, y);
  matrixCombined?.translate(x, y);
}

function withDescendants(object: DisplayObject): DisplayObject[] {
  return [object, ...(object.list ?? []).flatMap(withDescendants)];
}

function filtersOf({ filters }: DisplayObject): Filter[] {
  return filters ? [...filters.internal.getActive(), ...filters.external.getActive()] : [];
}

/** The way to move all of the entity alike; nothing if there is none. */
export function chooseMove({ entity, ancestors }: Subject): Move | undefined {
  const parts = [...ancestors, ...withDescendants(entity)];
  const filters = parts.flatMap(filtersOf);
  if (!filters.length) return shiftPicture;
  const masks = filters.flatMap(({ maskGameObject }) => maskGameObject ?? []);
  const allScroll = [...parts, ...masks].every(
    ({ scrollFactorX = 1, scrollFactorY = 1 }) => scrollFactorX === 1 && scrollFactorY === 1,
  );
  return allScroll ? scrollPicture : undefined;
}
