import { TOKENS } from './layout';
import { BITS, DISTANCES, MAX_MATCH, RUN_TOKENS, storeLiterals, TAILS } from './tokens';

/** A shorter one takes more bits than its literals. Five tokens also need at least five bytes. */
const MIN_MATCH: u32 = 6;
const MAX_DISTANCE: u32 = 32768;
/** An odd number that spreads the bits of whatever it multiplies. */
export const MIXER: u64 = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;
const HASH_BITS: u32 = 13;
/** The latest address at which each hash was seen. */
const SEEN: usize = memory.data(4 << HASH_BITS, 64);

function slotOf(at: usize): usize {
  return usize(((load<u64>(at) << 16) * MIXER) >> (64 - HASH_BITS)) * 4;
}

function startsAlike(at: usize, earlier: usize): bool {
  return !((load<u64>(at) ^ load<u64>(earlier)) << 16);
}

function commonLength(at: usize, earlier: usize, end: usize): u32 {
  for (let length: usize = 0; at + length < end; length += 16) {
    const differing = i8x16.bitmask(i8x16.ne(v128.load(at + length), v128.load(earlier + length)));
    if (differing) return u32(min(length + ctz(differing), end - at));
  }
  return u32(end - at);
}

function putLiterals(to: usize, from: usize, end: usize): usize {
  for (let at = from, out = to; at < end; at += 8, out += 16) inline.always(storeLiterals(out, at));
  return to + (end - from) * 2;
}

/** Its length, extra bits, distance and the distance's extra bits in two halves. */
function putMatch(to: usize, length: u32, distance: u32): usize {
  const past = distance - 1;
  const extra: u32 = past < 4 ? 0 : 30 - clz(past);
  const value = past & ((1 << extra) - 1);
  const low = min(extra, 7);
  store<u32>(to, load<u32>(length * 4, RUN_TOKENS) + ((BITS - TAILS) << 19), TOKENS);
  store<u16>(to, (DISTANCES + extra * 2 + (past >> extra)) << 3, TOKENS + 4);
  store<u16>(to, (BITS + (1 << low) + (value & 127)) << 3, TOKENS + 6);
  store<u16>(to, (BITS + (1 << (extra - low)) + (value >> 7)) << 3, TOKENS + 8);
  return to + (extra > 7 ? 10 : 8);
}

/**
 * Turns bytes into literals and matches: with what was seen anywhere in the last 32 kB, with the
 * row above, or as far back as the last match. Returns the size of TOKENS in bytes.
 */
export function findMatches(from: usize, length: u32, rowBytes: u32): usize {
  memory.fill(SEEN, 0, 4 << HASH_BITS);
  const end = from + length;
  let to: usize = 0;
  let literals = from;
  let lastDistance: u32 = 1;

  for (let at = from + 1; at + MIN_MATCH <= end; ) {
    const slot = inline.always(slotOf(at));
    const seen: usize = load<u32>(slot, SEEN);
    store<u32>(slot, u32(at), SEEN);
    if (at - seen > MAX_DISTANCE || !inline.always(startsAlike(at, seen))) {
      // Where nothing has repeated for a while, look less often.
      at += 1 + ((at - literals) >> 5);
      continue;
    }

    let distance = u32(at - seen);
    let best = inline.always(commonLength(at, seen, end));
    for (let turn = 0; turn < 2; turn++) {
      const other = turn ? rowBytes : lastDistance;
      const reachable = other <= min(u32(at - from), MAX_DISTANCE);
      if (!reachable || other === distance || !inline.always(startsAlike(at, at - other))) continue;
      const found = inline.always(commonLength(at, at - other, end));
      if (found <= best) continue;
      best = found;
      distance = other;
    }
    while (
      at > literals &&
      at - distance > from &&
      load<u8>(at - 1) === load<u8>(at - 1 - distance)
    ) {
      at--;
      best++;
    }

    to = inline.always(putLiterals(to, literals, at));
    do {
      const part = min(best, MAX_MATCH);
      to = inline.always(putMatch(to, part, distance));
      at += part;
      best -= part;
    } while (best >= MIN_MATCH);
    literals = at;
    lastDistance = distance;
    // What follows a match is often what followed it before, so its end is worth finding again.
    store<u32>(inline.always(slotOf(at - 3)), u32(at - 3), SEEN);
  }
  return putLiterals(to, literals, end);
}
