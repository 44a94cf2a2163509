import type { Pixels } from '@ringshot/encoders';

/** A rectangle in the picture's own pixels, from its top left. */
export interface Region {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The result of a capture or grab, a shot, the bytes of a PNG or JPEG, or pixels. */
export type Comparable =
  | { ok: true; shot: { bytes: Uint8Array } }
  | { ok: true; pixels: Pixels }
  | { ok: false; error: Error }
  | { bytes: Uint8Array }
  | Uint8Array
  | Pixels;

export interface CompareOptions {
  /**
   * How far apart two colours may look and still count as equal: 0 is exact, and 1 is black against
   * white. Default 0.02, which is about the least that an eye can see.
   */
  tolerance?: number;
  /** Leaves out pixels that seem to be the smoothing of an edge. Default false. */
  ignoreAntialiasing?: boolean;
  /** How many pixels may differ. With neither this nor `maxShare`, none may. */
  maxPixels?: number;
  /** What share of the compared pixels may differ, from 0 to 1. With `maxPixels`, both must hold. */
  maxShare?: number;
  /** Parts that are not compared, such as a clock. */
  ignore?: readonly Region[];
}

export interface Comparison {
  /** The sizes are equal, and no more pixels differ than the options allow. */
  matches: boolean;
  /** If false, the top left corners were laid together, and what only one picture has differs. */
  sameSize: boolean;
  /** How many pixels differ. */
  differing: number;
  /** `differing` as a share of the compared pixels, from 0 to 1. */
  share: number;
  /** The first picture in dim grey, with what differs in pink and what is ignored in blue. */
  diff: Pixels;
}
