import { numbers } from './errors';

export type Pair = [x: number, y: number];
/** Homogeneous coordinates. */
export type Vector = [x: number, y: number, z: number, w: number];
export type Mapping = (vector: Vector) => Vector;

/** Checks a 2D or 3D point. */
export function vector(name: string, list: ArrayLike<number>): Vector {
  const [x, y, z = 0] = numbers(name, list, 2, 3, 4) as [...Pair, number?];
  return [x, y, z, 1];
}

/** Checks a value that is given for both axes at once or for each. */
export function pair(name: string, value: number | ArrayLike<number>): Vector {
  return vector(name, typeof value === 'number' ? [value, value] : value);
}

/** Multiplication by a column-major 4×4 matrix. */
export function byMatrix(matrix: number[]): Mapping {
  const at = (index: number): number => matrix[index] as number;
  return ([x, y, z, w]) =>
    [0, 1, 2, 3].map((i) => at(i) * x + at(i + 4) * y + at(i + 8) * z + at(i + 12) * w) as Vector;
}

export function rotate(x: number, y: number, angle: number): Pair {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return [x * cos - y * sin, x * sin + y * cos];
}
