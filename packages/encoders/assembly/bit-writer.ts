import { OUTPUT, TOKENS } from './layout';

/** Bits written to OUTPUT so far. Those above them in the last byte are zero. */
export let position: u32 = 0;

/** Goes back to an earlier position, or on to one after bytes that were copied in. */
export function seek(to: u32): void {
  position = to;
  store<u8>(to >> 3, u32(load<u8>(to >> 3, OUTPUT)) & ((1 << (to & 7)) - 1), OUTPUT);
}

export function writeBits(value: u32, count: u32): void {
  const at = position >> 3;
  store<u64>(at, load<u8>(at, OUTPUT) | (u64(value) << (position & 7)), OUTPUT);
  position += count;
}

export function alignToByte(): void {
  writeBits(0, -position & 7);
}

/** Writes an entry of a table that `buildCode` made. */
export function writeCode(entry: u64): void {
  writeBits(u32(entry >> -entry), u8(entry));
}

/** With seven bits left over from before, four codes this long fit 64 bits. */
export const MAX_CODE_BITS: u32 = 14;

/** The code of each token. */
export const CODES: usize = memory.data(512 * 8, 64);

/**
 * Writes the first `size` bytes of TOKENS, a multiple of four tokens. Codes enter a register from
 * the top. Since a shift reads only the low six bits of its count, an entry serves as both the
 * code and its length, with no unpacking.
 */
export function writeTokens(size: usize): void {
  let to: usize = position >> 3;
  let count: u64 = position & 7;
  let bits: u64 = u64(load<u8>(to, OUTPUT)) << -count;
  for (let at: usize = 0; at < size; at += 8) {
    const a = load<u64>(load<u16>(at, TOKENS), CODES);
    const b = load<u64>(load<u16>(at, TOKENS + 2), CODES);
    const c = load<u64>(load<u16>(at, TOKENS + 4), CODES);
    const d = load<u64>(load<u16>(at, TOKENS + 6), CODES);
    const lastTwo = c + d;
    const all = a + b + lastTwo;
    bits = (bits >> all) | (((((a >> b) | b) >> lastTwo) | (c >> d) | d) & ~0xff);
    count += all;
    store<u64>(to, bits >> -count, OUTPUT);
    to += (u32(count) >> 3) & 7;
    count &= 7;
  }
  store<u8>(to, count ? u8(bits >> -count) : 0, OUTPUT);
  position = u32(to * 8) + u32(count);
}
