import * as THREE from 'three';
import { WebGPURenderer } from 'three/webgpu';

export const [WIDTH, HEIGHT, RATIO] = [200, 160, 1.25];
const renderers = new Map();

export function constructRenderer(kind, options) {
  return kind === 'WebGLRenderer'
    ? new THREE.WebGLRenderer(options)
    : new WebGPURenderer({ forceWebGL: kind.endsWith('WebGL'), ...options });
}

export function newRenderer(kind, options) {
  const renderer = constructRenderer(kind, options);
  renderer.setPixelRatio(RATIO);
  renderer.setSize(WIDTH, HEIGHT);
  document.body.append(renderer.domElement);
  return renderer;
}

export async function sharedRenderer(kind) {
  const renderer = renderers.get(kind) ?? newRenderer(kind);
  if (!renderers.has(kind)) await renderer.init?.();
  renderers.set(kind, renderer);
  renderer.setViewport(0, 0, WIDTH, HEIGHT);
  renderer.setScissorTest(false);
  renderer.autoClear = true;
  return renderer;
}

export function newCamera(
  x = 0,
  camera = new THREE.PerspectiveCamera(50, WIDTH / HEIGHT, 0.5, 50),
) {
  camera.position.set(x, 0.5, 9);
  camera.lookAt(x, 0, 0);
  camera.updateMatrixWorld();
  return camera;
}

/** Draws to a part of the canvas, over what is there. */
export function drawIn(renderer, viewport, scene, camera, scissor = viewport) {
  renderer.autoClear = false;
  renderer.setScissorTest(true);
  renderer.setViewport(...viewport);
  renderer.setScissor(...scissor);
  renderer.clearDepth();
  renderer.render(scene, camera);
}
