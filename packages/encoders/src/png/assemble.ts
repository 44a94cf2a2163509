import { concat, latin1, type OwnedBytes, words } from '../bytes';
import { metadataChunk } from '../files/png';
import type { Pixels } from '../pixels';
import { chunk, SIGNATURE } from './chunks';
import type { Compressed } from './compressor';

const RELATIVE_COLORIMETRIC = 1;

function paletteChunks(palette: number[]): Uint8Array[] {
  // A typed array keeps the lowest byte of each number.
  const colors = Uint8Array.from(palette.flatMap((rgba) => [rgba, rgba >> 8, rgba >> 16]));
  const alphas = Uint8Array.from(palette, (rgba) => rgba >> 24);
  const opaque = alphas.every((alpha) => alpha === 255);
  return [...chunk('PLTE', [colors]), ...(opaque ? [] : chunk('tRNS', [alphas]))];
}

/** A whole PNG file around the chunks that hold its pixels. */
export function assemble(
  { width, height }: Pick<Pixels, 'width' | 'height'>,
  { depth, colorType, palette }: Compressed,
  metadata: Uint8Array | undefined,
  body: Uint8Array[],
): OwnedBytes {
  return concat([
    latin1(SIGNATURE),
    ...chunk('IHDR', [words(width, height), Uint8Array.of(depth, colorType, 0, 0, 0)]),
    ...(metadata ? metadataChunk(metadata) : []),
    ...chunk('sRGB', [Uint8Array.of(RELATIVE_COLORIMETRIC)]),
    ...(palette ? paletteChunks(palette) : []),
    ...body,
    ...chunk('IEND', []),
  ]);
}
