import type { Rect } from 'ringshot';
import type { Camera } from '../types';

type CameraClass = new (x: number, y: number, width: number, height: number) => Camera;

/**
 * A camera that sees as `camera` did in this frame, but has none of its background, effects and
 * listeners. The game's own camera is left untouched.
 */
export function copyCamera(camera: Camera, { x, y, width, height }: Rect): Camera {
  const PlainCamera = camera.scene.sys.cameras.default.constructor as CameraClass;
  const { scene, id, scrollX, scrollY, zoomX, zoomY, rotation, originX, originY } = camera;
  const { roundPixels, renderRoundPixels } = camera;
  const copy = Object.assign(
    new PlainCamera(x, y, width, height),
    { scene, id, scrollX, scrollY, zoomX, zoomY, rotation, originX, originY },
    { roundPixels, renderRoundPixels },
  );
  for (const name of ['matrix', 'matrixExternal', 'matrixCombined'] as const) {
    const matrix = camera[name];
    if (matrix) copy[name]?.copyFrom(matrix);
  }
  const view = camera.worldView;
  copy.worldView.setTo(view.x, view.y, view.width, view.height);
  return copy;
}

/** Phaser leaves out the tiles and lights beyond `worldView`, so that must take in `region`. */
export function includeInView(copy: Camera, camera: Camera, region: Rect): void {
  const { x, y, width, height } = region;
  const beyondX = Math.max(0, camera.x - x, x + width - camera.x - camera.width);
  const beyondY = Math.max(0, camera.y - y, y + height - camera.y - camera.height);
  const zoom = Math.min(Math.abs(camera.zoomX), Math.abs(camera.zoomY));
  const margin = Math.hypot(beyondX, beyondY) / zoom;
  const view = copy.worldView;
  view.setTo(view.x - margin, view.y - margin, view.width + 2 * margin, view.height + 2 * margin);
}
