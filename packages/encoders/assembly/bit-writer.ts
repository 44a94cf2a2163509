import { OUTPUT, TOKENS } from './layout';
import { TOKEN_KINDS } from './tokens';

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
export const CODES: usize = memory.data(TOKEN_KINDS * 8, 64);

/**
 * Writes the first `size` bytes of TOKENS, a multiple of four tokens. Codes enter a register from
 * the top. Since a shift reads only the low six bits of its count, an entry serves as both the
 * code and its length, with no unpacking.
 */
export function writeTokens(size: usize): void {
  let end = position;
  let bits: u64 = u64(load<u8>(end >> 3, OUTPUT)) << -(end & 7);
  for (let at: usize = 0; at < size; at += 8) {
    const a = load<u64>(load<u16>(at, TOKENS), CODES);
    const b = load<u64>(load<u16>(at, TOKENS + 2), CODES);
    const c = load<u64>(load<u16>(at, TOKENS + 4), CODES);
    const d = load<u64>(load<u16>(at, TOKENS + 6), CODES);
    bits = (bits >> a) | a;
    bits = (bits >> b) | b;
    bits = (bits >> c) | c;
    // The lengths soil the lowest byte, which only the last of the four can leave in use.
    bits = (bits >> d) | (d & ~0xff);
    const start = end & ~7;
    end += u32(a) + u32(b) + u32(c) + u32(d);
    store<u64>(start >> 3, bits >> (start - end), OUTPUT);
  }
  seek(end);
}
