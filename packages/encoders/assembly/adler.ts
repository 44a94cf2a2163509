import { FILTERED } from './layout';

const MODULUS: u64 = 65521;
/** Sixteen vectors, whose running sums still fit 16-bit lanes. */
const BLOCK: i32 = 256;

function sumOfLanes(lanes: v128): u32 {
  const halves = i32x4.add(lanes, i64x2.shr_u(lanes, 32));
  return i32x4.extract_lane(halves, 0) + i32x4.extract_lane(halves, 2);
}

/** Carries an Adler-32 on over FILTERED, and overwrites what follows that. */
export function updateAdler(adler: u32, length: i32): u32 {
  let a: u64 = adler & 0xffff;
  let b: u64 = adler >> 16;
  const padding = -length & (BLOCK - 1);
  memory.fill(FILTERED + length, 0, padding);

  for (let at = FILTERED, end = FILTERED + length; at < end; ) {
    let low = i16x8.splat(0);
    let high = low;
    let lowTotal = low;
    let highTotal = low;
    const blockEnd = at + BLOCK;
    do {
      low = i16x8.add(low, v128.load8x8_u(at));
      high = i16x8.add(high, v128.load8x8_u(at, 8));
      lowTotal = i16x8.add(lowTotal, low);
      highTotal = i16x8.add(highTotal, high);
      low = i16x8.add(low, v128.load8x8_u(at, 16));
      high = i16x8.add(high, v128.load8x8_u(at, 24));
      lowTotal = i16x8.add(lowTotal, low);
      highTotal = i16x8.add(highTotal, high);
      at += 32;
    } while (at < blockEnd);

    // A byte counts in b once for each byte from it to the block's end: 16 for each vector from
    // its own onwards, less its lane.
    const byVector = i32x4.add(
      i32x4.extadd_pairwise_i16x8_u(lowTotal),
      i32x4.extadd_pairwise_i16x8_u(highTotal),
    );
    const byLane = i32x4.add(
      i32x4.dot_i16x8_s(low, i16x8(0, 1, 2, 3, 4, 5, 6, 7)),
      i32x4.dot_i16x8_s(high, i16x8(8, 9, 10, 11, 12, 13, 14, 15)),
    );
    b += a * BLOCK + sumOfLanes(i32x4.sub(i32x4.shl(byVector, 4), byLane));
    a += sumOfLanes(i32x4.extadd_pairwise_i16x8_u(i16x8.add(low, high)));
  }
  b -= a * padding;
  return u32(((b % MODULUS) << 16) | (a % MODULUS));
}
