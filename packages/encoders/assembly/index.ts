// AssemblyScript, compiled to WebAssembly by the package's build. Its caller is src/png/fast-png.ts.
import { updateAdler } from './adler';
import { alignToByte, position, seek, writeBits } from './bit-writer';
import { deflate } from './deflate';
import { filterStrip, resetFilter } from './filter';
import { OUTPUT } from './layout';

export { updateCrc } from './crc';
export { INPUT, OUTPUT, STRIP_BYTES } from './layout';

const ZLIB_HEADER: u32 = 0x0178;

let adler: u32 = 1;
/** Bytes of OUTPUT that the caller has taken. */
let taken: u32 = 0;

/** Begins the zlib stream of an image. */
export function begin(width: i32): void {
  resetFilter(width);
  adler = 1;
  taken = 0;
  seek(0);
  writeBits(ZLIB_HEADER, 16);
}

/**
 * Compresses the RGBA rows in INPUT. Returns how many bytes of OUTPUT continue the stream, or -1
 * if `channels` is 3 and a pixel is not opaque.
 */
export function compressStrip(width: i32, rows: i32, channels: i32, isLast: bool): i32 {
  const length = filterStrip(width, rows, channels);
  if (!length) return -1;
  adler = updateAdler(adler, length);

  // The last strip's unfinished byte comes first.
  store<u8>(OUTPUT, load<u8>(taken, OUTPUT));
  seek(position - taken * 8);
  deflate(length, channels, isLast);
  if (isLast) {
    alignToByte();
    writeBits(bswap(adler), 32);
  }
  taken = position >> 3;
  return taken;
}
