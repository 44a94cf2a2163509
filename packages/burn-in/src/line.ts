import type { Glyph, Typeface } from './typeface';

/** Glyphs and their distances from the start of the line, in ems. */
export interface Line {
  glyphs: { glyph: Glyph; x: number }[];
  width: number;
}

/** Sets text glyph by glyph: opentype.js's own layout throws on many common fonts. */
export function setLine(typeface: Typeface, text: string): Line {
  const glyphs: Line['glyphs'] = [];
  let x = 0;
  for (const character of text.trimEnd()) {
    const glyph = typeface.glyph(character);
    const previous = glyphs.at(-1);
    if (previous) x += typeface.kerning(previous.glyph, glyph);
    glyphs.push({ glyph, x });
    x += glyph.advance;
  }
  return { glyphs, width: x };
}
