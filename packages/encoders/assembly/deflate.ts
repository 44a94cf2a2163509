import {
  alignToByte,
  CODES,
  MAX_CODE_BITS,
  position,
  seek,
  writeBits,
  writeTokens,
} from './bit-writer';
import { writeBlockHeader } from './block-header';
import { chooseDistance, lastDistanceCode } from './distance';
import { buildCode, COUNTS } from './huffman';
import { FILTERED, OUTPUT, TOKENS } from './layout';
import { END_OF_BLOCK, SYMBOLS, TAILS, TOKEN_KINDS, tokenize } from './tokens';

/** A token that writes nothing. */
const PADDING: u64 = TAILS;
/** Groups of four tokens that are counted. More would take longer, and barely better the code. */
const SAMPLES: usize = 1500;

/** After its extra bits, a tail has the distance: a zero, or a one and the last of eight offsets. */
function setTails(distance: u32): void {
  const code: u64 = distance === 1 ? 0 : 0b1111;
  const codeBits: u32 = distance === 1 ? 1 : 4;
  for (let tail: u32 = 1; tail < 64; tail++) {
    const extra = 31 - clz(tail);
    const bits = u64(tail - (1 << extra)) | (code << extra);
    store<u64>((TAILS + tail) * 8, (bits << (64 - extra - codeBits)) | (extra + codeBits), CODES);
  }
}

/** A token that was seen weighs four times as much as one that is only assumed. */
function count(token: u32): void {
  store<u32>(token >> 1, load<u32>(token >> 1, COUNTS) + 4, COUNTS);
}

function countTokens(size: usize): void {
  // An odd number of tokens, so that the sample does not keep to the same channels and columns.
  const step: usize = size < SAMPLES * 10 ? 8 : ((size / SAMPLES) & ~1) | 2;
  // A symbol that the sample misses needs a code too.
  for (let kind: u32 = 0; kind < TOKEN_KINDS; kind++) store<u32>(kind * 4, u32(step > 8), COUNTS);
  for (let at: usize = 0; at < size; at += step) {
    inline.always(count(load<u16>(at, TOKENS)));
    inline.always(count(load<u16>(at, TOKENS + 2)));
    inline.always(count(load<u16>(at, TOKENS + 4)));
    inline.always(count(load<u16>(at, TOKENS + 6)));
  }
}

function writeStored(length: u32, isLast: bool): void {
  for (let at: u32 = 0; at < length; ) {
    const part = min(length - at, 0xffff);
    writeBits(u32(isLast && at + part === length), 3);
    alignToByte();
    writeBits(part | (~part << 16), 32);
    memory.copy(OUTPUT + (position >> 3), FILTERED + at, part);
    seek(position + part * 8);
    at += part;
  }
}

/** Writes FILTERED as a block with a Huffman code of its own, or as it is if that is shorter. */
export function deflate(length: u32, channels: u32, isLast: bool): void {
  const distance = chooseDistance(length, channels);
  setTails(distance);
  const end = tokenize(length, distance);
  store<u64>(
    end,
    (END_OF_BLOCK | (PADDING << 16) | (PADDING << 32) | (PADDING << 48)) << 3,
    TOKENS,
  );
  store<u64>(end, (PADDING * 0x0001000100010001) << 3, TOKENS + 8);
  const size = (end + 8) & ~7;
  countTokens(size);
  buildCode(CODES, SYMBOLS, MAX_CODE_BITS);

  const start = position;
  writeBlockHeader(lastDistanceCode(distance), isLast);
  writeTokens(size);
  if (position - start > (length + 5) * 8) {
    seek(start);
    writeStored(length, isLast);
  }
}
