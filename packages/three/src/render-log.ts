import type { ArrayCamera, Camera, Object3D, WebGLRenderer } from 'three';
import { Pass } from './pass';
import type { ThreeRenderer } from './types';

// A bound for games that make a new camera for every frame.
const PASSES_PER_SCENE = 32;

/** The latest passes in which a renderer drew each scene. */
export class RenderLog {
  frame = 0;
  readonly #renderer: ThreeRenderer;
  /** Oldest first. */
  readonly #passes = new WeakMap<Object3D, Pass[]>();
  readonly #lastFrames = new WeakMap<Camera, number>();
  #latestFrame = 0;
  #lastQuad: number | undefined;
  #spare = new Pass();

  constructor(renderer: ThreeRenderer) {
    this.#renderer = renderer;
  }

  note(scene: Object3D, camera: Camera): void {
    const linear = this.#hadOutputStep(scene);
    const { cameras } = camera as Partial<ArrayCamera>;
    if (!cameras?.length) this.#add(scene, linear, camera);
    else for (const inner of cameras) this.#add(scene, linear, inner, camera);
  }

  /**
   * A WebGLRenderer with an `outputBufferType` does not tell of it. But each render then holds one
   * more, of a lone mesh to the canvas, which ends just before it and under the same count.
   */
  #hadOutputStep(scene: Object3D): boolean {
    const renderer = this.#renderer as WebGLRenderer;
    const count = renderer.info.render.frame;
    const hadStep = count !== undefined && count === this.#lastQuad;
    this.#lastQuad = 'isMesh' in scene && !renderer.getRenderTarget() ? count : undefined;
    return hadStep;
  }

  #add(scene: Object3D, linear: boolean, camera: Camera, array?: Camera): void {
    const pass = this.#spare.read(this.#renderer, camera, array);
    pass.frame = this.frame;
    pass.linear ||= linear;
    this.#latestFrame = this.frame;
    this.#lastFrames.set(camera, this.frame);
    const passes = this.#passes.get(scene) ?? [];
    this.#passes.set(scene, passes);

    // This runs in every frame, so the list is edited in place and a replaced pass is used again.
    let replaced: Pass | undefined;
    let kept = 0;
    for (const old of passes) {
      const isOutdated = old.camera === camera && old.frame < pass.frame;
      const isRepeated = old.isRepeatedBy(pass);
      // One view may be drawn a layer at a time.
      if (isRepeated && !isOutdated) pass.layers |= old.layers;
      if (isOutdated || isRepeated) replaced = old;
      else passes[kept++] = old;
    }
    passes[kept] = pass;
    passes.length = kept + 1;
    if (passes.length > PASSES_PER_SCENE) replaced = passes.shift();
    this.#spare = replaced ?? new Pass();
  }

  /** The last frame in which anything was drawn. */
  get latestFrame(): number {
    return this.#latestFrame;
  }

  lastFrameOf(camera: Camera): number {
    return this.#lastFrames.get(camera) ?? this.#latestFrame;
  }

  /** The passes, from frame `since` on, that drew the object or an ancestor. Latest first. */
  passesOver(object: Object3D, since: number): { scene: Object3D; pass: Pass }[] {
    const found: { scene: Object3D; pass: Pass }[] = [];
    for (let scene: Object3D | null = object; scene; scene = scene.parent) {
      for (const pass of this.#passes.get(scene) ?? []) {
        if (pass.frame >= since) found.unshift({ scene, pass });
      }
    }
    return found;
  }
}
