import type { GameObjects } from 'phaser';
import { usesWebGL } from '../renderer';
import { corners, type Point, pairs } from './geometry';

type Shape = GameObjects.Shape & {
  /** Not before Phaser 4. */
  miterLimit?: number;
  /** Of a Curve. */
  _curveBounds?: { x: number; y: number };
  /** Of a Line. */
  _startWidth?: number;
  _endWidth?: number;
  /** Of an IsoBox or IsoTriangle. */
  projection?: number;
};

const CANVAS_MITER_LIMIT = 10;

/** The unit vector at a right angle to the way from `from` to `to`. */
function normal(from: Point, to: Point): Point {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  return [(from[1] - to[1]) / length, (to[0] - from[0]) / length];
}

/** The corners of each segment of a stroke around a closed path, and the tips of its joins. */
function strokeOutline(path: Point[], lineWidth: number, miterLimit: number): Point[] {
  const points = path.filter((point, index) => `${point}` !== `${path.at(index - 1)}`);
  return points.flatMap((point, index) => {
    const before = normal(points.at(index - 1) as Point, point);
    const after = normal(point, points[(index + 1) % points.length] as Point);
    const bend = 1 + before[0] * after[0] + before[1] * after[1];
    const tip: Point = [(before[0] + after[0]) / bend, (before[1] + after[1]) / bend];
    const offsets = Math.hypot(...tip) <= miterLimit ? [before, after, tip] : [before, after];
    return offsets.flatMap(([x, y]) =>
      [lineWidth / 2, -lineWidth / 2].map((by): Point => [point[0] + x * by, point[1] + y * by]),
    );
  });
}

function strokeWidth({ lineWidth, _startWidth = 0, _endWidth = 0, scene }: Shape): number {
  // On WebGL, 3.60 draws a Line at twice its width. Nothing tells it from 3.70, which does not.
  const isDoubled = usesWebGL(scene) && !('glFramebufferWrappers' in scene.sys.renderer);
  return Math.max(lineWidth, Math.max(_startWidth, _endWidth) * (isDoubled ? 2 : 1));
}

function pathOf(shape: Shape): Point[] {
  if (shape.type === 'Line') {
    const { x1, y1, x2, y2 } = shape.geom;
    return pairs([x1, y1, x2, y2]);
  }
  const box = corners(0, 0, shape.width, shape.height);
  if (!shape.pathData.length) return box;
  const path = pairs(shape.pathData);
  // A rectangle is filled to its `width`, which a game may set without the path following.
  const { type, geom, width, height } = shape;
  if (type !== 'Rectangle' || (geom.width === width && geom.height === height)) return path;
  return shape.isStroked ? [...path, ...box] : box;
}

/** Points around all that a `Shape` draws, in its own space. */
export function shapeOutline(shape: Shape): Point[] {
  const { width, height, projection } = shape;
  if (projection) {
    // Isometric shapes stand on their position, whatever their origin.
    const depth = width / projection;
    return corners(-width / 2, -height - depth, width, height + 2 * depth);
  }
  const path = pathOf(shape);

  const miterLimit = shape.miterLimit ?? CANVAS_MITER_LIMIT;
  const stroke = shape.isStroked ? strokeOutline(path, strokeWidth(shape), miterLimit) : [];
  const originX = shape.displayOriginX + (shape._curveBounds?.x ?? 0);
  const originY = shape.displayOriginY + (shape._curveBounds?.y ?? 0);
  return [...path, ...stroke].map(([x, y]) => [x - originX, y - originY]);
}
