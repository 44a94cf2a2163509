import type { Pixels } from 'ringshot';

/** Takes frames of one size, each with the milliseconds at which it begins. It keeps the pixels. */
export interface AnimationWriter {
  add(pixels: Pixels, time: number): void | Promise<void>;
  /** `end` is when the last frame ends. */
  finish(end: number): Uint8Array | Promise<Uint8Array>;
}
