import type { Pixels, Rect } from '../pixels';
import type { Crc } from './chunks';

/** Filters and deflates rows of pixels. */
export interface Compressor {
  /** The zlib stream, in pieces; or nothing if three channels would lose some alpha. */
  compress(pixels: Pixels, area: Rect, channels: 1 | 3 | 4): Uint8Array[] | undefined;
  /** The picture's colours, if there are at most 256. One channel then stands for their indices. */
  findPalette?(pixels: Pixels): number[] | undefined;
  /** Begins a file. The pieces of the one before may be overwritten from here on. */
  reset?(): void;
  crc?: Crc;
}

/** What the chunks of a PNG hold. */
export interface Compressed {
  depth: number;
  colorType: number;
  /** Red in the lowest byte, alpha in the highest. */
  palette?: number[];
  /** A zlib stream, in pieces, for each frame. */
  streams: Uint8Array[][];
  crc?: Crc;
}

/**
 * Compresses as RGB until a pixel proves not to be opaque: most screenshots have none. Use the
 * result before the next `await`, since its memory is reused.
 */
export function compressFrames(
  compressor: Compressor,
  frames: { pixels: Pixels; area: Rect }[],
  channels: 3 | 4 = 3,
): Compressed {
  const { compress, reset, crc } = compressor;
  reset?.();
  const streams: Uint8Array[][] = [];
  for (const { pixels, area } of frames) {
    const stream = compress(pixels, area, channels);
    if (!stream) return compressFrames(compressor, frames, 4);
    streams.push(stream);
  }
  return { depth: 8, colorType: channels === 3 ? 2 : 6, streams, crc };
}

// Below this, the palette's own bytes outweigh what it saves.
const LEAST_PIXELS_FOR_PALETTE = 4096;
const INDEXED = 3;

/** As `compressFrames` for one picture, but with a palette where it has few colours. */
export function compressStill(compressor: Compressor, pixels: Pixels): Compressed {
  const { width, height } = pixels;
  const area = { x: 0, y: 0, width, height };
  const palette = width * height >= LEAST_PIXELS_FOR_PALETTE && compressor.findPalette?.(pixels);
  if (!palette) return compressFrames(compressor, [{ pixels, area }]);
  compressor.reset?.();
  const streams = [compressor.compress(pixels, area, 1) as Uint8Array[]];
  return { depth: 8, colorType: INDEXED, palette, streams, crc: compressor.crc };
}
