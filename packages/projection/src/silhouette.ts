import type { Edges } from './edges';
import type { Lens } from './lens';
import type { Pair, Vector } from './vectors';

/** The point between `a` and `b` at which a distance passes from `from` through zero to `to`. */
function crossing<T extends number[]>(a: T, b: T, from: number, to: number): T {
  return a.map((value, i) => value + (((b[i] as number) - value) * from) / (from - to)) as T;
}

/** Points that span the part of a convex solid where `distance` is not negative. */
function cutSolid(points: Vector[], distance: (point: Vector) => number): Vector[] {
  const kept = points.filter((point) => distance(point) >= 0);
  const lost = points.filter((point) => distance(point) < 0);
  return kept.flatMap((a) => [a, ...lost.map((b) => crossing(a, b, distance(a), distance(b)))]);
}

/** The part of a convex polygon where `distance` is not negative (Sutherland–Hodgman). */
function cutPolygon(polygon: Pair[], distance: (point: Pair) => number): Pair[] {
  return polygon.flatMap((b, i) => {
    const a = polygon.at(i - 1) as Pair;
    const from = distance(a);
    const to = distance(b);
    return [...(from * to < 0 ? [crossing(a, b, from, to)] : []), ...(to >= 0 ? [b] : [])];
  });
}

/** Half of the convex hull of sorted points (Andrew's monotone chain). */
function chain(sorted: Pair[]): Pair[] {
  const hull: Pair[] = [];
  for (const [x, y] of sorted) {
    while (hull.length > 1) {
      const [[ax, ay], [bx, by]] = hull.slice(-2) as [Pair, Pair];
      if ((bx - ax) * (y - ay) > (by - ay) * (x - ax)) break;
      hull.pop();
    }
    hull.push([x, y]);
  }
  return hull;
}

/**
 * Screen points that span what shows within `view` of the solid with these world corners. The
 * solid is cut at the near plane before it is projected, since points behind the camera would be
 * mirrored; and its outline is cut to the view, so that a slanted solid half outside stays tight.
 */
export function silhouette(corners: Vector[], lens: Lens, view: Edges): Pair[] {
  const points = lens.depthLimits
    .reduce(cutSolid, corners.map(lens.toClip))
    .filter((point) => point[3] > 0)
    .map(lens.toScreen);
  const sides = view.map((edge, i) => (point: Pair) => (point[i % 2 ? 1 : 0] - edge) * (1.5 - i));
  if (sides.every((distance) => points.every((point) => distance(point) >= 0))) return points;
  points.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return sides.reduce(cutPolygon, [...chain(points), ...chain(points.reverse())]);
}
