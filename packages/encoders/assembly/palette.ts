import { FILTERED, INPUT } from './layout';

const SLOTS: u32 = 2048;
/** The colours found so far, in the order of their indices. */
export const PALETTE: usize = memory.data(256 * 4, 16);
/** For each slot of the hash table: 1 more than a colour's index, or 0. */
const INDICES: usize = memory.data(SLOTS * 2, 16);
let count: u32 = 0;

export function resetPalette(): void {
  memory.fill(INDICES, 0, SLOTS * 2);
  count = 0;
}

/** The colour's index, which is made if it is new; 256 if there is no room for it. */
function indexOf(color: u32): u32 {
  let slot = (color * 0x9e3779b1) >> 21;
  for (; load<u16>(slot * 2, INDICES); slot = (slot + 1) & (SLOTS - 1)) {
    const index = u32(load<u16>(slot * 2, INDICES)) - 1;
    if (load<u32>(index * 4, PALETTE) === color) return index;
  }
  if (count === 256) return 256;
  store<u32>(count * 4, color, PALETTE);
  store<u16>(slot * 2, ++count, INDICES);
  return count - 1;
}

function isAll(at: usize, color: u32): bool {
  return i32x4.all_true(i32x4.eq(v128.load(at), i32x4.splat(color)));
}

/** Adds the colours of the first `pixels` of INPUT. Returns how many there are, or -1 past 256. */
export function addColors(pixels: u32): i32 {
  const end = INPUT + pixels * 4;
  for (let at = INPUT; at < end; ) {
    const color = load<u32>(at);
    if (inline.always(indexOf(color)) === 256) return -1;
    at += 4;
    while (at < end && inline.always(isAll(at, color))) at += 16;
  }
  return count;
}

/** Fills FILTERED with the indices of INPUT's colours, unfiltered. Returns the length. */
export function indexStrip(width: i32, rows: i32): i32 {
  for (let y = 0; y < rows; y++) {
    let to = FILTERED + y * (width + 1);
    store<u8>(to++, 0);
    const start = INPUT + y * width * 4;
    for (let at = start, end = start + width * 4; at < end; ) {
      const color = load<u32>(at);
      const four = inline.always(isAll(at, color));
      // The bytes beyond this pixel are written again if they turn out to be of another colour.
      store<u32>(to, inline.always(indexOf(color)) * 0x01010101);
      at += four ? 16 : 4;
      to += four ? 4 : 1;
    }
  }
  return rows * (width + 1);
}
