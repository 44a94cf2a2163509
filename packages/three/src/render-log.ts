import { type Camera, type Object3D, Vector4 } from 'three';
import type { ThreeRenderer } from './types';

/** A camera's latest render call. Viewports count as the renderer counts them. */
export interface Pass {
  frame: number;
  toCanvas: boolean;
  canvasViewport: Vector4;
  /** The part of the render target that was drawn to, in fractions of its size. */
  share: Vector4;
}

/** What a renderer has drawn. three.js forgets a camera's viewport as soon as the next is set. */
export class RenderLog {
  frame = 0;
  readonly passes = new WeakMap<Camera, Pass>();
  readonly #scenes = new WeakMap<Object3D, number>();

  note(renderer: ThreeRenderer, scene: Object3D, camera: Camera): void {
    const { frame } = this;
    const target = renderer.getRenderTarget();
    const pass = this.passes.get(camera) ?? {
      frame,
      toCanvas: false,
      canvasViewport: new Vector4(),
      share: new Vector4(),
    };
    this.passes.set(camera, pass);
    this.#scenes.set(scene, frame);
    // A picking or depth pass says less about the screen than a pass to the screen does.
    if (target && pass.toCanvas && pass.frame === frame) return;
    pass.frame = frame;
    pass.toCanvas = !target;
    renderer.getViewport(pass.canvasViewport);
    if (target) {
      const { width, height, viewport } = target;
      pass.share.set(
        viewport.x / width,
        viewport.y / height,
        viewport.z / width,
        viewport.w / height,
      );
    } else {
      pass.share.set(0, 0, 1, 1);
    }
  }

  /** Whether the object is in a scene that the camera has not since left behind. */
  isInScene(object: Object3D, camera: Camera): boolean {
    const since = this.passes.get(camera)?.frame ?? 0;
    for (let at: Object3D | null = object; at; at = at.parent) {
      if ((this.#scenes.get(at) ?? -1) >= since) return true;
    }
    return false;
  }
}
