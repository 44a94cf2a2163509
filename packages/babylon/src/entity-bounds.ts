import type { Mesh } from '@babylonjs/core/Meshes/mesh.js';
import type { Bounds } from 'ringshot';
import { Box } from './box';
import { worldMatrices } from './matrices';
import type { Part } from './parts';
import { posedVertices } from './posed-vertices';

// Enough for exact outlines of most game objects, at a small part of a frame's time.
const VERTICES_PER_SHOT = 100_000;

/** The box around the points after the perspective divide; nothing if one is behind the camera. */
function project(points: ArrayLike<number>, toClip: DOMMatrix): Box | undefined {
  const { m11, m12, m13, m14, m21, m22, m23, m24, m31, m32, m33, m34, m41, m42, m43, m44 } = toClip;
  const box = new Box();
  for (let i = 0; i < points.length; i += 3) {
    const x = points[i] as number;
    const y = points[i + 1] as number;
    const z = points[i + 2] as number;
    const w = m14 * x + m24 * y + m34 * z + m44;
    if (!(w > 0)) return undefined;
    box.add(
      (m11 * x + m21 * y + m31 * z + m41) / w,
      (m12 * x + m22 * y + m32 * z + m42) / w,
      (m13 * x + m23 * y + m33 * z + m43) / w,
    );
  }
  return box;
}

/** The corners of a box around the mesh, which stand in for too many vertices. */
function boxCorners(shape: Mesh): number[] {
  const extent = shape.geometry?.extend;
  // Babylon.js measures a mesh at rest.
  if (!extent || shape.skeleton || shape.morphTargetManager) {
    return Box.around(posedVertices(shape)).corners();
  }
  return Box.around([...extent.minimum.asArray(), ...extent.maximum.asArray()]).corners();
}

function bounds({ min, max }: Box, toWorld: DOMMatrix): Bounds {
  return { min, max, transform: toWorld.toFloat64Array() };
}

/** Bounds that hug the parts on the screen of the camera whose matrix is `worldToClip`. */
export function entityBounds(
  parts: Part[],
  thinIndex: number | undefined,
  worldToClip: DOMMatrix,
): Bounds[] {
  const clipToWorld = worldToClip.inverse();
  // What is wholly in view shares one box, which keeps a group of thousands cheap.
  const inView = new Box();
  const cut: Bounds[] = [];
  let budget = VERTICES_PER_SHOT;
  for (const { mesh, shape } of parts) {
    const copies = worldMatrices(mesh, thinIndex);
    const cost = shape.getTotalVertices() * copies.length;
    const exact = cost <= budget;
    if (exact) budget -= cost;
    const points = exact ? posedVertices(shape) : boxCorners(shape);
    for (const toWorld of copies) {
      const box = project(points, worldToClip.multiply(toWorld));
      if (!box) {
        // Points behind the camera project to nonsense, so this stays a solid, to be cut later.
        cut.push(bounds(Box.around(points), toWorld));
      } else if (Math.min(...box.min) < -1 || Math.max(...box.max) > 1) {
        cut.push(bounds(box, clipToWorld));
      } else if (!box.isEmpty()) {
        inView.add(...box.min);
        inView.add(...box.max);
      }
    }
  }
  return inView.isEmpty() ? cut : [bounds(inView, clipToWorld), ...cut];
}
