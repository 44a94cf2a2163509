import { type RenderTargetOptions, WebGLRenderTarget } from 'three';

export interface Size {
  width: number;
  height: number;
}

/** The size of the target for a region. Sides are powers of two, so that few targets serve. */
export function targetSize({ width, height }: Size): Size {
  const roundUp = (pixels: number): number => Math.max(64, 2 ** Math.ceil(Math.log2(pixels)));
  return { width: roundUp(width), height: roundUp(height) };
}

/** One render target for each size and set of options. Both renderers take this class of target. */
export class TargetPool {
  readonly #targets = new Map<string, WebGLRenderTarget>();

  get({ width, height }: Size, options: RenderTargetOptions): WebGLRenderTarget {
    const key = JSON.stringify([width, height, options]);
    const target = this.#targets.get(key) ?? new WebGLRenderTarget(width, height, options);
    this.#targets.set(key, target);
    return target;
  }

  clear(): void {
    for (const target of this.#targets.values()) target.dispose();
    this.#targets.clear();
  }
}
