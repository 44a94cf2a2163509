/** The change in advance, in font units, between two glyph indices. */
export type Kerning = (left: number, right: number) => number;

const KERN_TAG = 0x6b65726e;
const PAIR_LOOKUP = 2;
const EXTENSION_LOOKUP = 9;
const X_ADVANCE = 4;

/** The bytes of a value record: two for each field that its format names. */
function recordSize(format: number): number {
  return format.toString(2).replaceAll('0', '').length * 2;
}

/**
 * Pair kerning from an OpenType GPOS table; nothing if it has none. opentype.js skips extension
 * lookups, where Inter and many other large fonts keep all of their kerning.
 */
export function gposKerning(table: DataView): Kerning | undefined {
  const u16 = (at: number): number => table.getUint16(at);
  const follow = (base: number, field: number): number => base + u16(base + field);
  /** The addresses of the records that follow the count at `at`. */
  const records = (at: number, size: number): number[] =>
    Array.from({ length: u16(at) }, (_, i) => at + 2 + i * size);
  const rangeOf = (at: number, glyph: number): number | undefined =>
    records(at + 2, 6).find((range) => u16(range) <= glyph && glyph <= u16(range + 2));

  function coverageIndex(at: number, glyph: number): number {
    if (u16(at) === 1) return records(at + 2, 2).findIndex((record) => u16(record) === glyph);
    const range = rangeOf(at, glyph);
    return range ? u16(range + 4) + glyph - u16(range) : -1;
  }

  function classOf(at: number, glyph: number): number {
    if (u16(at) === 1) {
      const index = glyph - u16(at + 2);
      return index >= 0 && index < u16(at + 4) ? u16(at + 6 + index * 2) : 0;
    }
    const range = rangeOf(at, glyph);
    return range ? u16(range + 4) : 0;
  }

  function adjustment(at: number, left: number, right: number): number | undefined {
    const covered = coverageIndex(follow(at, 2), left);
    if (covered < 0) return undefined;
    const format = u16(at + 4);
    const size = recordSize(format) + recordSize(u16(at + 6));
    const advance = (record: number): number =>
      format & X_ADVANCE ? table.getInt16(record + recordSize(format & (X_ADVANCE - 1))) : 0;
    if (u16(at) === 1) {
      const pair = records(follow(at, 10 + covered * 2), size + 2).find((p) => u16(p) === right);
      return pair && advance(pair + 2);
    }
    const row = classOf(follow(at, 8), left);
    return advance(at + 16 + (row * u16(at + 14) + classOf(follow(at, 10), right)) * size);
  }

  function pairTables(lookup: number): number[] {
    const subtables = records(lookup + 4, 2).map((record) => lookup + u16(record));
    if (u16(lookup) !== EXTENSION_LOOKUP) return u16(lookup) === PAIR_LOOKUP ? subtables : [];
    return subtables
      .filter((at) => u16(at + 2) === PAIR_LOOKUP)
      .map((at) => at + table.getUint32(at + 4));
  }

  const features = follow(0, 6);
  const indices = records(features, 6)
    .filter((record) => table.getUint32(record) === KERN_TAG)
    .flatMap((record) => records(features + u16(record + 4) + 2, 2).map(u16));
  const lookups = [...new Set(indices)].map((i) => pairTables(follow(follow(0, 8), 2 + i * 2)));
  if (lookups.length === 0) return undefined;
  // The lookups of all scripts are pooled, so one that repeats another's pair must not add to it.
  return (left, right) =>
    lookups
      .map((tables) => tables.map((at) => adjustment(at, left, right)).find((v) => v !== undefined))
      .find(Boolean) ?? 0;
}
