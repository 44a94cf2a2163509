import type { Camera, Object3D, Vector4 } from 'three';

/** What the adapter uses of a `WebGLRenderer` or a `WebGPURenderer`. */
export interface ThreeRenderer {
  domElement: { width: number; height: number; getContext: unknown };
  render(scene: Object3D, camera: Camera): unknown;
  getContext(): unknown;
  getPixelRatio(): number;
  getViewport(target: Vector4): Vector4;
  getRenderTarget(): { width: number; height: number; viewport: Vector4 } | null;
  hasInitialized?(): boolean;
}

/** An object with its descendants, or one instance of a mesh. A raycaster's hit fits as well. */
export type ThreeEntity = Object3D | { object: Object3D; instanceId?: number; batchId?: number };

/** The options of `threeAdapter`. */
export interface ThreeAdapterOptions {
  renderer: ThreeRenderer;
  /** The camera of entity shots that name none; a function if it changes. */
  camera: Camera | (() => Camera);
  /**
   * Whether a frame ends when the callback that rendered to the canvas returns. Default true.
   * Turn it off if several callbacks draw one frame, or to call `shots.endFrame()` yourself.
   */
  autoEndFrame?: boolean;
}
