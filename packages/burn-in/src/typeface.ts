import type { ParsedFont } from 'opentype.js/dist/opentype.js';
import type { Kerning } from './gpos-kerning';
import { flatten, MISSING, type Outline } from './outline';
import { type Mask, rasterize } from './rasterize';

/** A character's shape and advance in ems. Index 0 means that the font lacks it. */
export interface Glyph {
  index: number;
  advance: number;
  outline: Outline;
}

const REGULAR_WEIGHT = 400;
const SPACE = { advance: 0.3, outline: [] };
/** Spaces, formatting characters and the empty Braille cell. */
const BLANK = /[\s\p{Cf}\u2800]/u;
const MAX_MASK_BYTES = 8 * 2 ** 20;

function cached<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as Value;
}

/** The glyphs of a parsed font, each worked out once. */
export class Typeface {
  readonly #font: ParsedFont;
  readonly #kerning: Kerning;
  readonly #reweighted: boolean;
  readonly #glyphs = new Map<number, Glyph>();
  readonly #pairs = new Map<number, number>();
  readonly #masks = new Map<string, Mask>();
  #maskBytes = 0;

  constructor(font: ParsedFont, kerning: Kerning | undefined) {
    this.#font = font;
    this.#kerning = kerning ?? ((left, right) => font.kerningPairs[`${left},${right}`] ?? 0);
    // Many variable fonts default to a hairline, which cannot be read at the size of a label.
    const weight = font.tables.fvar?.axes.find((axis) => axis.tag === 'wght');
    this.#reweighted =
      !!weight && weight.defaultValue < REGULAR_WEIGHT && weight.maxValue >= REGULAR_WEIGHT;
    if (this.#reweighted) font.variation?.set({ wght: REGULAR_WEIGHT });
  }

  glyph(character: string): Glyph {
    const index = this.#font.charToGlyphIndex(character) ?? 0;
    if (index === 0) return { index, ...(character === ' ' ? SPACE : MISSING) };
    const glyph = cached(this.#glyphs, index, () => this.#read(index));
    // A colour font keeps its pictures in tables that are not read, and leaves the outlines empty.
    return glyph.outline.length || BLANK.test(character) ? glyph : { index: 0, ...MISSING };
  }

  /** The change in advance between two glyphs, in ems. */
  kerning(left: Glyph, right: Glyph): number {
    return cached(this.#pairs, left.index * 0x10000 + right.index, () => {
      try {
        return this.#kerning(left.index, right.index) / this.#font.unitsPerEm;
      } catch {
        // A damaged table only costs the spacing.
        return 0;
      }
    });
  }

  mask(glyph: Glyph, size: number, shift: number): Mask {
    if (this.#maskBytes > MAX_MASK_BYTES) {
      this.#masks.clear();
      this.#maskBytes = 0;
    }
    return cached(this.#masks, `${glyph.index} ${glyph.outline.length} ${size} ${shift}`, () => {
      const mask = rasterize(glyph.outline, size, shift);
      this.#maskBytes += mask.coverage.length;
      return mask;
    });
  }

  #read(index: number): Glyph {
    const { glyphs, unitsPerEm, variation } = this.#font;
    try {
      const stored = glyphs.get(index);
      const glyph = this.#reweighted && variation ? variation.getTransform(stored) : stored;
      const outline = flatten(glyph.path.commands, unitsPerEm);
      return { index, advance: (glyph.advanceWidth ?? 0) / unitsPerEm, outline };
    } catch {
      // Glyphs are parsed on first use, so a damaged one shows only now.
      return { index: 0, ...MISSING };
    }
  }
}
