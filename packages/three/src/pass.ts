import { type Camera, Matrix4, Vector4, type WebGLRenderer } from 'three';
import type { ThreeRenderer } from './types';

const canvasViewport = new Vector4();

/** `WebGPURenderer`, on either of its back ends. */
export function isWebGPURenderer(renderer: ThreeRenderer): boolean {
  return 'backend' in renderer;
}

/**
 * How one camera drew in one `render` call. A game may move the camera, or change its layers or the
 * viewport, for the next call, and three.js keeps no record. Passes are reused from frame to frame.
 */
export class Pass {
  camera!: Camera;
  frame = 0;
  toCanvas = false;
  /** Whether it was drawn in linear light, for a later step to tone-map and encode. */
  linear = false;
  /** The pixels that were drawn to, which tell a main view from an inset or a picking pass. */
  area = 0;
  layers = 0;
  readonly projection = new Matrix4();
  readonly view = new Matrix4();
  /** Physical pixels of the canvas, from the renderer's origin. */
  readonly viewport = new Vector4();
  readonly scissor = new Vector4();
  /** Those of the render target, if there was one. */
  samples = 0;
  toneMapping = 0;
  exposure = 1;

  /**
   * Notes the renderer's state just after a render. `array` is the ArrayCamera, if there is one.
   */
  read(renderer: ThreeRenderer, camera: Camera, array?: Camera): this {
    const state = renderer as WebGLRenderer;
    const target = state.getRenderTarget();
    const ratio = state.getPixelRatio();
    const { viewport, scissor } = this;
    this.camera = camera;
    this.toCanvas = !target;
    this.linear = !!target;
    this.layers = camera.layers.mask & (array ?? camera).layers.mask;
    this.projection.copy(camera.projectionMatrix);
    this.view.copy(camera.matrixWorldInverse);
    this.samples = target?.samples ?? 0;
    this.toneMapping = state.toneMapping;
    this.exposure = state.toneMappingExposure;

    state.getViewport(canvasViewport).multiplyScalar(ratio);
    if (array && camera.viewport) {
      viewport.copy(camera.viewport).multiplyScalar(isWebGPURenderer(renderer) ? ratio : 1);
    } else if (target) {
      // A post-processing target is taken to end up stretched over the canvas's viewport.
      const { x, y, z, w } = target.viewport;
      const scaleX = canvasViewport.z / target.width;
      const scaleY = canvasViewport.w / target.height;
      viewport.set(
        canvasViewport.x + x * scaleX,
        canvasViewport.y + y * scaleY,
        z * scaleX,
        w * scaleY,
      );
    } else if (isWebGPURenderer(renderer)) viewport.copy(canvasViewport);
    // A WebGLRenderer that was never given a size has not noted its current viewport.
    else if (state.getCurrentViewport(viewport).z === 0) viewport.copy(canvasViewport);
    viewport.floor();

    if (target || !state.getScissorTest()) scissor.copy(viewport);
    else if (isWebGPURenderer(renderer)) state.getScissor(scissor).multiplyScalar(ratio).floor();
    else state.getScissor(scissor).multiplyScalar(ratio).round();

    const drawnTo = target?.viewport ?? scissor;
    this.area = drawnTo.z * drawnTo.w;
    return this;
  }

  /** Whether `other` drew over this pass: with the same camera, to the same place. */
  isRepeatedBy(other: Pass): boolean {
    return (
      this.camera === other.camera &&
      this.toCanvas === other.toCanvas &&
      this.area === other.area &&
      this.viewport.equals(other.viewport) &&
      this.scissor.equals(other.scissor)
    );
  }
}
