import { codedError } from '@ringshot/errors';
import type { OwnedBytes } from '../bytes';
import { serialize } from '../metadata/json';
import type { MetadataInput } from '../metadata/shape';
import { checkPixels, type Pixels } from '../pixels';
import { assemble } from './assemble';
import { chunk } from './chunks';
import { compressStill } from './compressor';
import { loadFastCompressor, loadUpng } from './load-codecs';

/** Options of `encodePng`. */
export interface PngOptions {
  /**
   * Both are lossless. `small` takes far longer, and also stands in where WebAssembly is forbidden.
   * Default `fast`.
   */
  compression?: 'fast' | 'small';
  /** Stored in the file, for `readMetadata`. */
  metadata?: MetadataInput;
}

/** Encodes a lossless PNG. Leave the pixels unchanged until the promise settles. */
export async function encodePng(pixels: Pixels, options: PngOptions = {}): Promise<OwnedBytes> {
  const { compression = 'fast' } = options;
  const image = checkPixels(pixels);
  if (compression !== 'fast' && compression !== 'small') {
    throw codedError(
      'invalid-option',
      `compression must be "fast" or "small", not ${compression}.`,
    );
  }
  const metadata = options.metadata && serialize(options.metadata);

  const fast = compression === 'fast' && (await loadFastCompressor());
  const compressed = fast ? compressStill(fast, image) : (await loadUpng()).compressSmall(image);
  const body = chunk('IDAT', compressed.streams.flat(), compressed.crc);
  return assemble(image, compressed, metadata, body);
}
