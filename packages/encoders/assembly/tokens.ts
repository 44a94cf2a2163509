import { TOKENS } from './layout';

// A token is the offset of an 8-byte entry in the table of codes. The first are deflate's own
// symbols. Whatever takes many bits is split over several tokens, so that the writer needs no branch.
export const END_OF_BLOCK: u32 = 256;
export const SYMBOLS: u32 = 286;
/** The end of a run: `v` in `n` extra bits, and the strip's one distance, is `TAILS + (1 << n) + v`. */
export const TAILS: u32 = 288;
/** The symbols of distances. */
export const DISTANCES: u32 = TAILS + 64;
export const DISTANCE_SYMBOLS: u32 = 30;
/** The plain value `v` in `n` bits, for `n` up to 7, is `BITS + (1 << n) + v`. */
export const BITS: u32 = DISTANCES + 32;
export const TOKEN_KINDS: u32 = BITS + 256;

export const MAX_MATCH: u32 = 258;

/** For each length of a run, its symbol and its tail. */
export const RUN_TOKENS: usize = memory.data((MAX_MATCH + 1) * 4, 4);

for (let length: u32 = 3; length <= MAX_MATCH; length++) {
  const past = length - 3;
  const extra: u32 = past < 8 || length === MAX_MATCH ? 0 : 29 - clz(past);
  const symbol: u32 = length === MAX_MATCH ? 285 : 257 + extra * 4 + (past >> extra);
  const tail = TAILS + (1 << extra) + (past & ((1 << extra) - 1));
  store<u32>(length * 4, (symbol << 3) | (tail << 19), RUN_TOKENS);
}

/** Writes the eight bytes at `from` as literals. */
export function storeLiterals(to: usize, from: usize): void {
  v128.store(to, i16x8.shl(v128.load8x8_u(from), 3), TOKENS);
}
