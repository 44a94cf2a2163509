import type { RenderTargetTexture } from '@babylonjs/core/Materials/Textures/renderTargetTexture.js';
import type { Source } from 'ringshot';

/** Offers what was drawn to a Babylon.js target as a source, which is the same object each time. */
export interface TargetSource {
  of(target: RenderTargetTexture): Source;
  close(): void;
}
