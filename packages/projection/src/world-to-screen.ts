import { createLens, inDepthRange } from './lens';
import type { Camera, Point, Surface } from './types';
import { vector } from './vectors';

/**
 * Where a world point shows. `x` and `y` are physical pixels, and mean nothing behind the camera.
 */
export interface ScreenPoint extends Point {
  /** Normalised device coordinates: x and y run from -1 to 1 across the viewport, y upwards. */
  ndc: [x: number, y: number, z: number];
  /** Whether the point is within the viewport and between the near and far planes. */
  visible: boolean;
}

/**
 * Projects a 2D or 3D world point onto a surface.
 *
 * @throws An error with the code `invalid-position` for a malformed value.
 */
export function worldToScreen(
  position: ArrayLike<number>,
  camera: Camera,
  surface: Surface,
): ScreenPoint {
  const lens = createLens(camera, surface);
  const point = lens.toClip(vector('position', position));
  const [x, y] = lens.toScreen(point);
  const [clipX, clipY, clipZ, w] = point;
  const visible = inDepthRange(lens, point) && Math.abs(clipX) <= w && Math.abs(clipY) <= w;
  return { x, y, ndc: [clipX / w, clipY / w, clipZ / w], visible };
}
