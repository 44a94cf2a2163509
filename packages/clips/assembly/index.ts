// AssemblyScript, compiled to WebAssembly by the package's build. It gives the same bytes as
// `plainConverter` in src/worker/video/row-converter.ts, which says what the arguments are.

const MAX_WIDTH: i32 = 1 << 14;
export const UPPER: usize = memory.data(MAX_WIDTH * 4, 16);
export const LOWER: usize = memory.data(MAX_WIDTH * 4, 16);
export const UPPER_LUMA: usize = memory.data(MAX_WIDTH, 16);
export const LOWER_LUMA: usize = memory.data(MAX_WIDTH, 16);
export const BLUE: usize = memory.data(MAX_WIDTH / 2, 16);
export const RED: usize = memory.data(MAX_WIDTH / 2, 16);
/** Three rows of four 16-bit weights, one for each byte of a pixel: for luma, blue and red. */
export const WEIGHTS: usize = memory.data(3 * 8, 16);

/** Two pixels, laid on black, with 16 bits for each channel. */
function onBlack(at: usize): v128 {
  const pixels = v128.load8x8_u(at);
  const alphas = i16x8.shuffle(pixels, pixels, 3, 3, 3, 3, 7, 7, 7, 7);
  return i16x8.shr_u(i16x8.add(i16x8.mul(pixels, alphas), pixels), 8);
}

/** The weighted sum of each of four pixels. */
function weigh(first: v128, second: v128, weights: v128): v128 {
  const a = i32x4.dot_i16x8_s(first, weights);
  const b = i32x4.dot_i16x8_s(second, weights);
  return i32x4.add(v128.shuffle<u32>(a, b, 0, 2, 4, 6), v128.shuffle<u32>(a, b, 1, 3, 5, 7));
}

/** Adds `base`, and gives the whole parts as the first four bytes. */
function toBytes(sums: v128, base: i32, fractionBits: i32): v128 {
  const whole = i32x4.shr_s(i32x4.add(sums, i32x4.splat(base)), fractionBits);
  const halves = i16x8.narrow_i32x4_s(whole, whole);
  return i8x16.narrow_i16x8_u(halves, halves);
}

/** Takes four pixels of each row in one step, and so may run two pixels past `width`. */
export function convert(width: u32): void {
  const luma = v128.load64_splat(WEIGHTS);
  const chroma = v128.load(WEIGHTS, 8);
  for (let x: usize = 0; x < width; x += 4) {
    const a = inline.always(onBlack(UPPER + x * 4));
    const b = inline.always(onBlack(UPPER + x * 4 + 8));
    const c = inline.always(onBlack(LOWER + x * 4));
    const d = inline.always(onBlack(LOWER + x * 4 + 8));
    const upper = inline.always(weigh(a, b, luma));
    const lower = inline.always(weigh(c, d, luma));
    v128.store32_lane(UPPER_LUMA + x, inline.always(toBytes(upper, 0x8_4000, 15)), 0);
    v128.store32_lane(LOWER_LUMA + x, inline.always(toBytes(lower, 0x8_4000, 15)), 0);

    // Each block's sum stands twice, to meet the weights of both blue and red.
    const leftColumns = i16x8.add(a, c);
    const rightColumns = i16x8.add(b, d);
    const left = i16x8.add(leftColumns, v128.shuffle<u64>(leftColumns, leftColumns, 1, 0));
    const right = i16x8.add(rightColumns, v128.shuffle<u64>(rightColumns, rightColumns, 1, 0));
    const sums = inline.always(weigh(left, right, chroma));
    const byPlane = v128.shuffle<u32>(sums, sums, 0, 2, 1, 3);
    const bytes = inline.always(toBytes(byPlane, 0x101_0000, 17));
    v128.store16_lane(BLUE + x / 2, bytes, 0);
    v128.store16_lane(RED + x / 2, bytes, 1);
  }
}
