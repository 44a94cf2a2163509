export type Point = readonly [x: number, y: number];

/** The six numbers of a 2D transform, named as in Phaser's `TransformMatrix`. */
export type Matrix = Readonly<Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f', number>>;

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Pose {
  x?: number;
  y?: number;
  rotation?: number;
  scaleX?: number;
  scaleY?: number;
}

export function poseMatrix({ x = 0, y = 0, rotation = 0, scaleX = 1, scaleY = 1 }: Pose): Matrix {
  const cos = Math.cos(rotation);
  const sin = Math.sin(rotation);
  return { a: cos * scaleX, b: sin * scaleX, c: -sin * scaleY, d: cos * scaleY, e: x, f: y };
}

export function transform({ a, b, c, d, e, f }: Matrix, [x, y]: Point): Point {
  return [a * x + c * y + e, b * x + d * y + f];
}

/** The transform that applies `inner` first. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const [e, f] = transform(outer, [inner.e, inner.f]);
  return {
    a: outer.a * inner.a + outer.c * inner.b,
    b: outer.b * inner.a + outer.d * inner.b,
    c: outer.a * inner.c + outer.c * inner.d,
    d: outer.b * inner.c + outer.d * inner.d,
    e,
    f,
  };
}

/** How much the transform enlarges the axis that it enlarges more. */
export function scaleOf({ a, b, c, d }: Matrix): number {
  return Math.max(Math.hypot(a, b), Math.hypot(c, d));
}

export function corners(x: number, y: number, width: number, height: number): Point[] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}

/** Reads `[x, y, x, y, ...]`. */
export function pairs(numbers: ArrayLike<number>): Point[] {
  return Array.from({ length: numbers.length / 2 }, (_, index) => [
    numbers[index * 2] as number,
    numbers[index * 2 + 1] as number,
  ]);
}

export function union(boxes: (Box | undefined)[]): Box | undefined {
  return boxes.reduce((all, box) => {
    if (!all || !box) return all ?? box;
    return {
      left: Math.min(all.left, box.left),
      top: Math.min(all.top, box.top),
      right: Math.max(all.right, box.right),
      bottom: Math.max(all.bottom, box.bottom),
    };
  }, undefined);
}

export function boxAround(points: Point[]): Box | undefined {
  return union(points.map(([x, y]) => ({ left: x, top: y, right: x, bottom: y })));
}

export function grow(box: Box | undefined, margin: number): Box | undefined {
  if (!box) return undefined;
  const { left, top, right, bottom } = box;
  return { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
}
