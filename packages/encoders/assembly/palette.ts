import { FILTERED, INPUT } from './layout';

const SLOT_BITS: u32 = 12;
const SLOTS: u32 = 1 << SLOT_BITS;
/** Pixels that are compared at once, to pass quickly over flat colour. */
const BLOCK: usize = 16;
/** The colours found so far, in the order of their indices. */
export const PALETTE: usize = memory.data(256 * 4, 16);
/** A hash table. Each slot has a colour, and above that 1 more than its index; or else 0. */
const TABLE: usize = memory.data(SLOTS * 8, 16);
let count: u32 = 0;

export function resetPalette(): void {
  memory.fill(TABLE, 0, SLOTS * 8);
  count = 0;
}

/** Past 256 colours it only counts, up to 257. */
function findOrAdd(color: u32, first: u32): u32 {
  let slot = first;
  for (; load<u32>(slot * 8, TABLE + 4); slot = (slot + 1) & (SLOTS - 1)) {
    if (load<u32>(slot * 8, TABLE) === color) return load<u32>(slot * 8, TABLE + 4) - 1;
  }
  if (count >= 256) {
    count = 257;
    return 0;
  }
  store<u32>(count * 4, color, PALETTE);
  store<u64>(slot * 8, u64(color) | (u64(++count) << 32), TABLE);
  return count - 1;
}

function indexOf(color: u32): u32 {
  const slot = (color * 0x9e3779b1) >> (32 - SLOT_BITS);
  const entry = load<u64>(slot * 8, TABLE);
  const index = u32(entry >> 32);
  if (u32(entry) === color && index) return index - 1;
  return findOrAdd(color, slot);
}

function isFlat(at: usize): bool {
  const color = v128.load32_splat(at);
  const low = v128.or(v128.xor(v128.load(at), color), v128.xor(v128.load(at, 16), color));
  const high = v128.or(v128.xor(v128.load(at, 32), color), v128.xor(v128.load(at, 48), color));
  return !v128.any_true(v128.or(low, high));
}

/** Writes the index of each pixel from `from` up to `end`, and up to a block beyond. */
function writeIndices(start: usize, from: usize, end: usize): void {
  for (let at = from, to = start; at < end; at += BLOCK * 4, to += BLOCK) {
    if (inline.always(isFlat(at))) {
      v128.store(to, i8x16.splat(i8(inline.always(indexOf(load<u32>(at))))));
      continue;
    }
    for (let pixel: usize = 0, pixels = min(BLOCK, (end - at) >> 2); pixel < pixels; pixel++)
      store<u8>(to + pixel, inline.always(indexOf(load<u32>(at + pixel * 4))));
  }
}

/** Adds the colours of the first `pixels` of INPUT. Returns how many there are, or -1 past 256. */
export function addColors(pixels: u32): i32 {
  writeIndices(FILTERED, INPUT, INPUT + pixels * 4);
  return count > 256 ? -1 : count;
}

/** Fills FILTERED with the indices of INPUT's colours, unfiltered. Returns the length. */
export function indexStrip(width: i32, rows: i32): i32 {
  for (let y = 0; y < rows; y++) {
    const to = FILTERED + y * (width + 1);
    store<u8>(to, 0);
    writeIndices(to + 1, INPUT + y * width * 4, INPUT + (y + 1) * width * 4);
  }
  return rows * (width + 1);
}
