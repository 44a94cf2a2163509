import type { Rect, Source } from '@ringshot/readback';

/** What a shot needs of a part of the page. */
export interface ElementView {
  /** The part of the window to draw, in CSS pixels. */
  area: Rect;
  /** Pixels to draw for each CSS pixel. */
  pixelRatio: number;
  side: 'under' | 'over';
  /** Whether to leave an element out: ringshot reads it itself, or it is on the other side. */
  omits(element: object): boolean;
  /** Whether to leave out just its background, which lies behind the source. */
  omitsBackground(element: object): boolean;
  /** The frame is one of a clip, so a recent picture will do. */
  forClip: boolean;
}

/** A part of the page that is no canvas, such as `html(element)` from `@ringshot/html` gives. */
export interface ElementLayer {
  element: object;
  /** Resolves to a canvas or bitmap of exactly `view.area`, which stays the layer's. */
  draw(view: ElementView): Promise<{ width: number; height: number }>;
  /** Called by `shots.close()`. */
  close?(): void;
}

/** Something that the page shows under or over the source. */
export type Layer = Source | ElementLayer;
