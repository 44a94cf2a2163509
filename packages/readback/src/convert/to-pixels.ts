import { fillAlpha, isOpaque, wordsOf } from '@ringshot/pixels';
import { BYTES_PER_TEXEL } from '../formats';
import type { Pixels, RawFrame } from '../types';
import * as bytes from './convert-bytes';
import { convertWide } from './convert-wide';
import { fromBitmap } from './from-bitmap';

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

function changeAlpha(words: Int32Array, from: RawFrame['alpha'], premultiply: boolean): void {
  if (from === 'opaque') fillAlpha(words);
  else if (from === 'premultiplied' && !premultiply) bytes.divideByAlpha(words);
  else if (from !== 'premultiplied' && premultiply) bytes.multiplyByAlpha(words);
}

function convert(raw: RawFrame, premultiply: boolean): Pixels {
  const { width, height, data, format = 'rgba8unorm', colorSpace = 'srgb' } = raw;
  if (!ArrayBuffer.isView(data)) {
    const read = fromBitmap(data as ImageBitmap, raw.alpha !== 'straight');
    changeAlpha(wordsOf(read.data), read.alpha, premultiply);
    return { width, height, data: read.data };
  }

  const rowLength = width * (BYTES_PER_TEXEL[format] ?? 4);
  dropPadding(data, rowLength, raw.bytesPerRow ?? rowLength, height);
  const packed = data.subarray(0, width * height * 4);
  const words = wordsOf(packed);
  // An -srgb target blends in linear light, so that is where its alpha was multiplied in.
  const blendedInLinear = format.endsWith('-srgb') && raw.alpha === 'premultiplied';
  const plain = format.includes('8unorm') && colorSpace === 'srgb';
  if (plain && (!blendedInLinear || isOpaque(packed))) {
    if (format.startsWith('bgra')) bytes.swapRedAndBlue(words);
    changeAlpha(words, raw.alpha, premultiply);
  } else convertWide(data, raw, premultiply);
  if (raw.bottomUp) flipRows(data, width * 4, height);
  return { width, height, data: packed };
}

/**
 * Converts a raw frame to 8-bit sRGB RGBA with straight alpha. It touches every pixel, so run it in
 * a worker. The frame is used up: its bytes are converted in place, or its bitmap is closed.
 */
export function toPixels(raw: RawFrame): Pixels {
  return convert(raw, false);
}

/** As `toPixels`, but premultiplied, as the screen gets it: colour may pass its alpha, as light. */
export function toPremultiplied(raw: RawFrame): Pixels {
  return convert(raw, true);
}
