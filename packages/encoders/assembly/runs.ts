import { REPEATS, TOKENS } from './layout';
import { MAX_MATCH, RUN_TOKENS, storeLiterals } from './tokens';

/** Bytes looked at in one step. With a run's start, they fit the 57 bits of one load. */
const WINDOW: u32 = 48;

function repeatsAt(at: usize, distance: u32): u16 {
  return u16(i8x16.bitmask(i8x16.eq(v128.load(at), v128.load(at - distance))));
}

/** Sets the bit of each byte that equals the one `distance` before it. */
function markRepeats(from: usize, length: u32, distance: u32): void {
  for (let at: usize = 0; at < length; at += 64) {
    store<u16>(at >> 3, inline.always(repeatsAt(from + at, distance)), REPEATS);
    store<u16>(at >> 3, inline.always(repeatsAt(from + at + 16, distance)), REPEATS + 2);
    store<u16>(at >> 3, inline.always(repeatsAt(from + at + 32, distance)), REPEATS + 4);
    store<u16>(at >> 3, inline.always(repeatsAt(from + at + 48, distance)), REPEATS + 6);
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

/** Turns bytes into literals, and runs that repeat after one `distance`. Returns the size of TOKENS in bytes. */
export function findRuns(from: usize, length: u32, distance: u32): usize {
  markRepeats(from, length, distance);
  let at: u32 = 0;
  let to: usize = 0;
  while (at < length) {
    // Copying a whole window is cheaper than finding out how much of it is needed.
    inline.always(storeLiterals(to, from + at));
    inline.always(storeLiterals(to + 16, from + at + 8));
    inline.always(storeLiterals(to + 32, from + at + 16));
    inline.always(storeLiterals(to + 48, from + at + 24));
    inline.always(storeLiterals(to + 64, from + at + 32));
    inline.always(storeLiterals(to + 80, from + at + 40));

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
      const part = min(run, MAX_MATCH);
      store<u32>(to, load<u32>(part * 4, RUN_TOKENS), TOKENS);
      to += 4;
      at += part;
      run -= part;
    } while (run >= 3);
  }
  return to - (at - length) * 2;
}
