import { FILTERED, REPEATS, TOKENS } from './layout';

// A token is the offset of an 8-byte entry in the table of codes. The first are deflate's own
// symbols. A run takes two tokens, its length symbol and then a tail (the extra bits and the
// distance), so that no token is long and the writer needs no branch.
export const END_OF_BLOCK: u32 = 256;
export const SYMBOLS: u32 = 286;
/** The tail with the value `v` in `n` extra bits is `TAILS + (1 << n) + v`. */
export const TAILS: u32 = 288;
export const TOKEN_KINDS: u32 = TAILS + 64;

const MAX_RUN: u32 = 258;
/** Bytes looked at in one step. With a run's start, they fit the 57 bits of one load. */
const WINDOW: u32 = 48;

/** Both tokens for each length of run. */
const RUN_TOKENS: usize = memory.data((MAX_RUN + 1) * 4, 4);

for (let length: u32 = 3; length <= MAX_RUN; length++) {
  const past = length - 3;
  const extra: u32 = past < 8 || length === MAX_RUN ? 0 : 29 - clz(past);
  const symbol: u32 = length === MAX_RUN ? 285 : 257 + extra * 4 + (past >> extra);
  const tail = TAILS + (1 << extra) + (past & ((1 << extra) - 1));
  store<u32>(length * 4, (symbol << 3) | (tail << 19), RUN_TOKENS);
}

function repeatsAt(at: usize, back: usize): u16 {
  return u16(i8x16.bitmask(i8x16.eq(v128.load(at, FILTERED), v128.load(back + at))));
}

/** Sets the bit of each byte that equals the one `distance` before it. */
function markRepeats(length: u32, distance: u32): void {
  const back = FILTERED - distance;
  for (let at: usize = 0; at < length; at += 64) {
    store<u16>(at >> 3, inline.always(repeatsAt(at, back)), REPEATS);
    store<u16>(at >> 3, inline.always(repeatsAt(at + 16, back)), REPEATS + 2);
    store<u16>(at >> 3, inline.always(repeatsAt(at + 32, back)), REPEATS + 4);
    store<u16>(at >> 3, inline.always(repeatsAt(at + 48, back)), REPEATS + 6);
  }
  // No run starts before the strip or ends after it.
  store<u64>(REPEATS, load<u64>(REPEATS) & (~u64(0) << distance));
  const last = REPEATS + (length >> 3);
  store<u64>(last, u32(load<u8>(last)) & ((1 << (length & 7)) - 1));
  store<u64>(last, 0, 8);
}

function repeatsFrom(at: u32): u64 {
  return load<u64>(at >> 3, REPEATS) >> (at & 7);
}

/** Turns FILTERED into literals and runs. Returns the size of TOKENS in bytes. */
export function tokenize(length: u32, distance: u32): usize {
  markRepeats(length, distance);
  let at: u32 = 0;
  let to: usize = 0;
  while (at < length) {
    // Copying a whole window is cheaper than finding out how much of it is needed.
    v128.store(to, i16x8.shl(v128.load8x8_u(at, FILTERED), 3), TOKENS);
    v128.store(to, i16x8.shl(v128.load8x8_u(at, FILTERED + 8), 3), TOKENS + 16);
    v128.store(to, i16x8.shl(v128.load8x8_u(at, FILTERED + 16), 3), TOKENS + 32);
    v128.store(to, i16x8.shl(v128.load8x8_u(at, FILTERED + 24), 3), TOKENS + 48);
    v128.store(to, i16x8.shl(v128.load8x8_u(at, FILTERED + 32), 3), TOKENS + 64);
    v128.store(to, i16x8.shl(v128.load8x8_u(at, FILTERED + 40), 3), TOKENS + 80);

    // Keep the bits that begin eight repeats. Fewer take less room as literals.
    let starts = inline.always(repeatsFrom(at));
    starts &= starts >> 1;
    starts &= starts >> 2;
    starts &= starts >> 4;
    starts &= (u64(1) << WINDOW) - 1;
    if (!starts) {
      at += WINDOW;
      to += WINDOW * 2;
      continue;
    }
    const literals = u32(ctz(starts));
    at += literals;
    to += literals * 2;

    let run: u32 = 0;
    let step: u32;
    do {
      step = u32(ctz(~inline.always(repeatsFrom(at + run)) | (u64(1) << 56)));
      run += step;
    } while (step === 56);
    // One or two bytes left over are too few for a run, and become literals.
    do {
      const part = min(run, MAX_RUN);
      store<u32>(to, load<u32>(part * 4, RUN_TOKENS), TOKENS);
      to += 4;
      at += part;
      run -= part;
    } while (run >= 3);
  }
  return to - (at - length) * 2;
}
