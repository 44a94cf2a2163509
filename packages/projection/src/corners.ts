import { finite, numbers } from './errors';
import type { Bounds } from './types';
import { byMatrix, type Mapping, pair, rotate, type Vector, vector } from './vectors';

function byTransform(transform: ArrayLike<number>): Mapping {
  const matrix = numbers('bounds.transform', transform, 6, 9, 16);
  if (matrix.length === 16) return byMatrix(matrix);
  const [a, b, c, d, e, f] = matrix.filter((_, i) => matrix.length === 6 || i % 3 < 2);
  return byMatrix([a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, e, f, 0, 1] as number[]);
}

/** The corners of `bounds` in the world, for an entity at the given position. */
export function corners(bounds: Bounds, [x, y, z]: Vector): Vector[] {
  if ('min' in bounds) {
    const min = vector('bounds.min', bounds.min);
    const max = vector('bounds.max', bounds.max);
    const points = [0, 1, 2, 3, 4, 5, 6, 7].map(
      (i) => min.map((least, axis) => ((i >> axis) & 1 ? max[axis] : least)) as Vector,
    );
    return bounds.transform ? points.map(byTransform(bounds.transform)) : points;
  }
  const [width, height] = vector('bounds.size', bounds.size);
  const [anchorX, anchorY] = pair('bounds.anchor', bounds.anchor ?? 0.5);
  const [scaleX, scaleY] = pair('bounds.scale', bounds.scale ?? 1);
  const angle = finite('bounds.rotation', bounds.rotation ?? 0);
  return [0, 1, 2, 3].map((i) => {
    const [dx, dy] = rotate(
      ((i & 1) - anchorX) * width * scaleX,
      ((i >> 1) - anchorY) * height * scaleY,
      angle,
    );
    return [x + dx, y + dy, z, 1];
  });
}
