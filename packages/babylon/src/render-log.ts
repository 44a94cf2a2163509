import type { Camera } from '@babylonjs/core/Cameras/camera.js';
import type { Matrix } from '@babylonjs/core/Maths/math.vector.js';
import type { Viewport } from '@babylonjs/core/Maths/math.viewport.js';
import type { Scene } from '@babylonjs/core/scene.js';

/** How a camera drew. Copies, since a game may move its camera before the frame has ended. */
export interface Pass {
  camera: Camera;
  view: Matrix;
  projection: Matrix;
  viewport: Viewport;
  frame: number;
}

/** Which cameras drew to the canvas in the latest frame. It allocates only for a new camera. */
export class RenderLog {
  #frame = 0;
  #hasEnded = false;
  readonly #passes = new WeakMap<Camera, Pass>();

  /** Call it while the scene draws through its active camera. */
  note(scene: Scene): void {
    this.noteDrawing();
    const camera = scene.activeCamera;
    if (!camera || camera.outputRenderTarget) return;
    const { viewport } = camera;
    const view = scene.getViewMatrix();
    const projection = scene.getProjectionMatrix();
    const pass = this.#passes.get(camera);
    if (!pass) {
      const copies = { view: view.clone(), projection: projection.clone() };
      this.#passes.set(camera, {
        camera,
        ...copies,
        viewport: viewport.clone(),
        frame: this.#frame,
      });
      return;
    }
    pass.frame = this.#frame;
    pass.view.copyFrom(view);
    pass.projection.copyFrom(projection);
    Object.assign(pass.viewport, viewport);
  }

  /** The frame's passes count until the next one draws, since a clip measures its entity at once. */
  endFrame(): void {
    this.#hasEnded = true;
  }

  noteDrawing(): void {
    if (this.#hasEnded) this.#frame++;
    this.#hasEnded = false;
  }

  /** The passes of those of `cameras` that drew in this frame. A stereo rig has one for each eye. */
  passesOf(cameras: Camera[]): Pass[] {
    return cameras
      .flatMap((camera) => [camera, ...camera.rigCameras])
      .map((camera) => this.#passes.get(camera))
      .filter((pass): pass is Pass => pass?.frame === this.#frame);
  }
}
