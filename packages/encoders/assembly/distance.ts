import { FILTERED } from './layout';

/** Browsers dither gradients with a pattern that repeats after eight pixels. */
const DITHER_PIXELS: u32 = 8;
/** A prime, so that the samples do not keep to the same columns. */
const SAMPLE_STEP: u32 = 251;

function repeatsBack(at: u32, distance: u32): u32 {
  return u32(
    i8x16.all_true(i8x16.eq(v128.load(FILTERED + at), v128.load(FILTERED + at - distance))),
  );
}

/** How far back the runs of this strip look: one byte, or one period of a dither (24 or 32). */
export function chooseDistance(length: u32, channels: u32): u32 {
  const period = DITHER_PIXELS * channels;
  let samples: u32 = 0;
  let near: u32 = 0;
  let far: u32 = 0;
  for (let at = period; at + 16 <= length; at += SAMPLE_STEP) {
    samples++;
    near += repeatsBack(at, 1);
    far += repeatsBack(at, period);
  }
  // A far run costs three more bits, so it has to find clearly more.
  return far > near + samples / 16 ? period : 1;
}

/**
 * The higher of the two distance codes in a block; the other is 0, for distance 1. Two make the
 * code complete, which every decoder accepts, and each takes one bit.
 */
export function lastDistanceCode(distance: u32): u32 {
  return distance === 1 ? 1 : 5 + distance / 8;
}
