// opentype.js 2 ships no types. It is imported by file, because its entry points disagree: Node
// finds only a default export there, and some bundlers only named ones.
declare module 'opentype.js/dist/opentype.js' {
  export type Command =
    | { type: 'M' | 'L'; x: number; y: number }
    | { type: 'Q'; x1: number; y1: number; x: number; y: number }
    | { type: 'C'; x1: number; y1: number; x2: number; y2: number; x: number; y: number }
    | { type: 'Z' };

  export interface Glyph {
    advanceWidth?: number;
    path: { commands: Command[] };
  }

  export interface ParsedFont {
    unitsPerEm: number;
    glyphs: { get(index: number): Glyph };
    kerningPairs: Record<string, number>;
    tables: {
      fvar?: { axes: { tag: string; defaultValue: number; maxValue: number }[] };
    };
    variation?: {
      set(coordinates: Record<string, number>): void;
      getTransform(glyph: Glyph): Glyph;
    };
    charToGlyphIndex(character: string): number | null;
  }

  const opentype: { parse(buffer: ArrayBuffer, options?: { lowMemory?: boolean }): ParsedFont };
  export default opentype;
}
