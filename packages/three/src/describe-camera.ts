import type { Camera as CameraData } from 'ringshot';
import { type Camera, Vector4, WebGLCoordinateSystem } from 'three';
import type { Pass } from './render-log';
import type { ThreeRenderer } from './types';

/** The part of the canvas that `camera` drew to, in physical pixels from the renderer's origin. */
function viewportOf(
  camera: Camera,
  pass: Pass | undefined,
  renderer: ThreeRenderer,
  webgpu: boolean,
): Vector4 {
  const ratio = renderer.getPixelRatio();
  // Only the cameras within an ArrayCamera have a viewport of their own.
  if (camera.viewport && !pass) return camera.viewport.clone().multiplyScalar(webgpu ? ratio : 1);
  const { x, y, z: width, w: height } = pass?.canvasViewport ?? renderer.getViewport(new Vector4());
  // A post-processing target is taken to end up stretched over the canvas's viewport.
  const share = pass?.share ?? new Vector4(0, 0, 1, 1);
  const viewport = new Vector4(
    x + share.x * width,
    y + share.y * height,
    share.z * width,
    share.w * height,
  ).multiplyScalar(ratio);
  return webgpu ? viewport.floor() : viewport.round();
}

/** A three.js camera as plain data, for a canvas that is `canvasHeight` pixels high. */
export function describeCamera(
  camera: Camera,
  pass: Pass | undefined,
  renderer: ThreeRenderer,
  canvasHeight: number,
): CameraData {
  // WebGPURenderer measures from the top on both of its back ends, WebGLRenderer from the bottom.
  const webgpu = 'backend' in renderer;
  const { x, y, z: width, w: height } = viewportOf(camera, pass, renderer, webgpu);
  const fromMinusOne = camera.coordinateSystem === WebGLCoordinateSystem && !camera.reversedDepth;
  return {
    projection: camera.projectionMatrix.elements,
    view: camera.matrixWorldInverse.elements,
    depth: fromMinusOne ? 'minus-one-to-one' : 'zero-to-one',
    viewport: { x, y: webgpu ? y : canvasHeight - y - height, width, height },
    units: 'physical',
  };
}
