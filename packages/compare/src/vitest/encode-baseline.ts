import { encodePng, type Pixels } from '@ringshot/encoders';
import { ignoredPixels } from '../ignored-pixels';
import type { Region } from '../types';

/**
 * A PNG that holds only what is compared. It has no metadata, and ignored regions are transparent,
 * so neither the time of the capture nor a clock in the picture changes its bytes.
 */
export function encodeBaseline(pixels: Pixels, ignore?: readonly Region[]): Promise<Uint8Array> {
  const { width, height } = pixels;
  const ignored = ignoredPixels(width, height, ignore);
  const data = new Uint8Array(pixels.data);
  for (let index = 0; index < ignored.length; index++) {
    if (ignored[index]) data.fill(0, index * 4, index * 4 + 4);
  }
  return encodePng({ width, height, data });
}
