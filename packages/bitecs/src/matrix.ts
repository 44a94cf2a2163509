/** Column-major, 4×4. */
export type Matrix = ArrayLike<number>;

export interface Vector {
  x: number;
  y: number;
  z?: number;
}
export type Rotation = { angle: number } | Required<Vector & { w: number }>;

function quaternion(rotation: Rotation): Required<Vector & { w: number }> {
  if (!('angle' in rotation)) return rotation;
  return { x: 0, y: 0, z: Math.sin(rotation.angle / 2), w: Math.cos(rotation.angle / 2) };
}

/** Scales, then rotates, then moves. */
export function compose(
  position: Vector,
  rotation: Rotation = { angle: 0 },
  scale: Vector = { x: 1, y: 1 },
): Matrix {
  const { x, y, z, w } = quaternion(rotation);
  const axis = (length: number, ...direction: number[]): number[] => [
    ...direction.map((part) => part * length),
    0,
  ];
  return [
    ...axis(scale.x, 1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w)),
    ...axis(scale.y, 2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w)),
    ...axis(scale.z ?? 1, 2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y)),
    ...[position.x, position.y, position.z ?? 0, 1],
  ];
}

export function multiply(a: Matrix, b: Matrix): Matrix {
  return Array.from({ length: 16 }, (_, i) => {
    const row = i % 4;
    let sum = 0;
    for (let k = 0; k < 4; k++) sum += (a[k * 4 + row] as number) * (b[i - row + k] as number);
    return sum;
  });
}
