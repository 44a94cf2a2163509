import { readError } from '../errors';
import { BYTES_PER_TEXEL } from '../formats';
import type { Pixels, RawFrame } from '../types';
import { convertBytes } from './convert-bytes';
import { convertWide } from './convert-wide';

function fromBitmap(bitmap: ImageBitmap): Pixels {
  const { width, height } = bitmap;
  try {
    const context = new OffscreenCanvas(width, height).getContext('2d', {
      willReadFrequently: true,
    });
    if (!context)
      throw readError('read-failed', `The browser refused a ${width}×${height} canvas.`);
    context.drawImage(bitmap, 0, 0);
    return { width, height, data: context.getImageData(0, 0, width, height).data };
  } catch (error) {
    if ((error as Error).name !== 'SecurityError') throw error;
    throw readError(
      'tainted-canvas',
      'The canvas holds an image from another origin. Serve it with CORS and set crossOrigin on it.',
    );
  } finally {
    bitmap.close();
  }
}

function dropPadding(data: Uint8Array, rowLength: number, stride: number, height: number): void {
  if (stride === rowLength) return;
  for (let row = 1; row < height; row++) {
    data.copyWithin(row * rowLength, row * stride, row * stride + rowLength);
  }
}

function flipRows(data: Uint8Array, rowLength: number, height: number): void {
  const spare = new Uint8Array(rowLength);
  for (
    let top = 0, bottom = (height - 1) * rowLength;
    top < bottom;
    top += rowLength, bottom -= rowLength
  ) {
    spare.set(data.subarray(top, top + rowLength));
    data.copyWithin(top, bottom, bottom + rowLength);
    data.set(spare, bottom);
  }
}

/**
 * Converts a raw frame to 8-bit sRGB RGBA with straight alpha. It touches every pixel, so run it in
 * a worker. The frame is used up: its bytes are converted in place, or its bitmap is closed.
 */
export function toPixels(raw: RawFrame): Pixels {
  const { width, height, data, format = 'rgba8unorm', colorSpace = 'srgb' } = raw;
  if (!ArrayBuffer.isView(data)) return fromBitmap(data as ImageBitmap);

  const rowLength = width * (BYTES_PER_TEXEL[format] ?? 4);
  dropPadding(data, rowLength, raw.bytesPerRow ?? rowLength, height);
  if (format.includes('8unorm') && colorSpace === 'srgb') convertBytes(data, raw);
  else convertWide(data, raw);
  if (raw.bottomUp) flipRows(data, width * 4, height);
  return { width, height, data: data.subarray(0, width * height * 4) };
}
