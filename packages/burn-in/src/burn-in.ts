import { checkPixels, resolveOptions } from './check';
import { fit, lineMetrics } from './fit';
import { labelText } from './label-text';
import { setLine } from './line';
import { typefaceOf } from './load-font';
import { paintGlyph, paintPlate } from './paint';
import type { BurnInOptions, Font, Label, Pixels } from './types';

// Glyphs start on quarters of a pixel: even spacing from few cached masks.
const PHASES = 4;
const ROOMY_SIDE = 128;

/** The padding along a side of the picture. It gives way before the text has to. */
function margin(padding: number, side: number): number {
  return Math.floor(Math.min(padding, Math.max(side / 12, (side - ROOMY_SIDE) / 2)));
}

/**
 * Draws a label in a corner of `pixels`, in place: white text on a dark plate, wrapped and shrunk
 * to fit. A picture too small for one legible line stays as it is.
 *
 * @throws An error with the code `invalid-font`, `invalid-option` or `invalid-pixels`.
 */
export function burnIn(
  pixels: Pixels,
  font: Font,
  label: Label,
  options: BurnInOptions = {},
): void {
  checkPixels(pixels);
  const settings = resolveOptions(options);
  const typeface = typefaceOf(font);
  const ellipsis = typeface.glyph('…').index ? '…' : '...';
  const marginX = margin(settings.padding, pixels.width);
  const marginY = margin(settings.padding, pixels.height);
  const room = { width: pixels.width - 2 * marginX, height: pixels.height - 2 * marginY };
  const { size, lines } = fit(
    labelText(label, settings, ellipsis),
    room,
    settings.fontSize,
    (text) => setLine(typeface, text).width,
    ellipsis,
  );

  const { height, baseline, inset } = lineMetrics(size);
  const top =
    marginY + (settings.position.startsWith('lower') ? room.height - lines.length * height : 0);
  const placed = lines.map((text, row) => {
    const line = setLine(typeface, text);
    const width = Math.ceil(line.width * size) + 2 * inset;
    const left = marginX + (settings.position.endsWith('right') ? room.width - width : 0);
    return { glyphs: line.glyphs, left, top: top + row * height, width };
  });

  // All plates first, or one would dim the descenders of the line above.
  for (const line of placed) paintPlate(pixels, line.left, line.top, line.width, height);
  for (const line of placed) {
    for (const { glyph, x } of line.glyphs) {
      const pen = line.left + inset + Math.round(x * size * PHASES) / PHASES;
      const whole = Math.floor(pen);
      paintGlyph(pixels, typeface.mask(glyph, size, pen - whole), whole, line.top + baseline);
    }
  }
}
