import {
  createReader,
  type DrawWatch,
  type FrameReader,
  type RawFrame,
  type Source,
  watchDraws,
} from '@ringshot/readback';
import type { ElementLayer } from '../api/layer';
import type { ScreenshotOptions } from '../api/options';

/** One entry of `under` or `over`: an element, or else a source with its reader. */
export interface OpenLayer {
  side: 'under' | 'over';
  index: number;
  html?: ElementLayer;
  reader?: FrameReader;
  draws?: DrawWatch | undefined;
  /** Its canvas was on the page at set-up. */
  wasOnPage?: boolean;
}

/** A layer in one frame. An element is drawn later, so it has no copy. */
export interface LayerCopy extends OpenLayer {
  raw?: Promise<RawFrame>;
  /** If not, a blank copy means that the layer was not drawn in this frame. */
  holdsPicture?: boolean;
}

/** Bottom first. Throws on one that is no source. */
export function openLayers(options: ScreenshotOptions): OpenLayer[] {
  return (['under', 'over'] as const).flatMap((side) =>
    (options[side] ?? []).map((given, index) => {
      if ((given as ElementLayer)?.element) return { side, index, html: given as ElementLayer };
      const reader = createReader(given as Source);
      const wasOnPage = (reader.canvas as Partial<Node>)?.isConnected;
      return {
        side,
        index,
        reader,
        wasOnPage,
        draws: reader.canvas && watchDraws(given as Source),
      };
    }),
  );
}

export function copyLayer(layer: OpenLayer): LayerCopy {
  const { reader, draws } = layer;
  if (!reader) return layer;
  const raw = (async () => reader.current({ drawn: false }).read())();
  // It is awaited later, if the source's own copy arrives.
  raw.catch(() => {});
  return { ...layer, raw, holdsPicture: draws?.holdsPicture() ?? true };
}
