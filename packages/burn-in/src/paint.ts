import type { Mask } from './rasterize';
import type { Pixels } from './types';

/**
 * Lays a grey over one pixel. Colours are weighted by alpha, so hidden ones never bleed through.
 */
function blend(
  { data, width, height }: Pixels,
  x: number,
  y: number,
  grey: number,
  alpha: number,
): void {
  if (alpha === 0 || x < 0 || y < 0 || x >= width || y >= height) return;
  const at = (y * width + x) * 4;
  const below = ((data[at + 3] as number) / 255) * (1 - alpha);
  const total = alpha + below;
  for (let i = at; i < at + 3; i++) {
    data[i] = Math.round((grey * alpha + (data[i] as number) * below) / total);
  }
  data[at + 3] = Math.round(total * 255);
}

// Dark enough that white text has a contrast of 10:1 even over a white picture.
const PLATE_ALPHA = 0.75;

export function paintPlate(
  pixels: Pixels,
  left: number,
  top: number,
  width: number,
  height: number,
): void {
  for (let y = top; y < top + height; y++) {
    for (let x = left; x < left + width; x++) blend(pixels, x, y, 0, PLATE_ALPHA);
  }
}

/** Paints a glyph in white, with the pen at `penX` on the baseline. */
export function paintGlyph(pixels: Pixels, mask: Mask, penX: number, baseline: number): void {
  mask.coverage.forEach((coverage, i) => {
    const x = penX + mask.left + (i % mask.width);
    const y = baseline + mask.top + Math.floor(i / mask.width);
    blend(pixels, x, y, 255, coverage / 255);
  });
}
