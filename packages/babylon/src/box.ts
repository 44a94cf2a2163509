type Triple = [x: number, y: number, z: number];

/** A box that grows around points. */
export class Box {
  readonly min: Triple = [Infinity, Infinity, Infinity];
  readonly max: Triple = [-Infinity, -Infinity, -Infinity];

  /** `points` holds x, y and z of each. */
  static around(points: ArrayLike<number>): Box {
    const box = new Box();
    for (let i = 0; i < points.length; i += 3) {
      box.add(points[i] as number, points[i + 1] as number, points[i + 2] as number);
    }
    return box;
  }

  add(x: number, y: number, z: number): void {
    const { min, max } = this;
    min[0] = Math.min(min[0], x);
    min[1] = Math.min(min[1], y);
    min[2] = Math.min(min[2], z);
    max[0] = Math.max(max[0], x);
    max[1] = Math.max(max[1], y);
    max[2] = Math.max(max[2], z);
  }

  isEmpty(): boolean {
    return this.min[0] > this.max[0];
  }

  /** x, y and z of each of the eight. */
  corners(): number[] {
    const { min, max } = this;
    return [min, max].flatMap(([x]) => [min, max].flatMap(([, y]) => [x, y, min[2], x, y, max[2]]));
  }
}
