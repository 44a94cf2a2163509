import { CODES, writeBits, writeCode } from './bit-writer';
import { buildCode, COUNTS } from './huffman';
import { DISTANCE_SYMBOLS, DISTANCES, SYMBOLS } from './tokens';

const LENGTH_SYMBOLS: u32 = 19;
const MANY_ZEROS: u32 = 18;
const ORDER: usize = memory.data<u8>([
  16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15,
]);
const LENGTH_CODES: usize = memory.data(LENGTH_SYMBOLS * 8, 8);

/** The last symbol of the block's literals, lengths and distances together. */
const LAST: u32 = SYMBOLS + DISTANCE_SYMBOLS - 1;

/** Past the last symbol it is not 0, which ends any run of zeros. */
function lengthOf(symbol: u32): u32 {
  if (symbol > LAST) return 1;
  return load<u8>((symbol < SYMBOLS ? symbol : symbol - SYMBOLS + DISTANCES) * 8, CODES);
}

/** Goes through the code lengths, either to count their own symbols or to write them. */
function listLengths(write: bool): void {
  for (let at: u32 = 0; at <= LAST; ) {
    let zeros: u32 = 0;
    while (zeros < 138 && !lengthOf(at + zeros)) zeros++;
    const symbol = zeros >= 11 ? MANY_ZEROS : lengthOf(at);
    at += symbol === MANY_ZEROS ? zeros : 1;
    if (write) {
      writeCode(load<u64>(symbol * 8, LENGTH_CODES));
      if (symbol === MANY_ZEROS) writeBits(zeros - 11, 7);
    } else {
      store<u32>(symbol * 4, load<u32>(symbol * 4, COUNTS) + 1, COUNTS);
    }
  }
}

/** Opens a deflate block that uses CODES (RFC 1951, 3.2.7). */
export function writeBlockHeader(isLast: bool): void {
  memory.fill(COUNTS, 0, LENGTH_SYMBOLS * 4);
  listLengths(false);
  buildCode(LENGTH_CODES, LENGTH_SYMBOLS, 7);

  writeBits(u32(isLast) | (2 << 1), 3);
  writeBits((SYMBOLS - 257) | ((DISTANCE_SYMBOLS - 1) << 5) | ((LENGTH_SYMBOLS - 4) << 10), 14);
  for (let index: u32 = 0; index < LENGTH_SYMBOLS; index++) {
    writeBits(load<u8>(u32(load<u8>(index, ORDER)) * 8, LENGTH_CODES), 3);
  }
  listLengths(true);
}
