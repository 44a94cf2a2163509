import type { RawFrame } from '../types';
import { linearToByte, toLinear } from './color';

const OPAQUE = 0xff000000 | 0;
const tables = new Map<boolean, Uint8ClampedArray>();

/** The straight value of each premultiplied one, at `alpha * 256 + value`. */
function straightValues(blendedInLinear: boolean): Uint8ClampedArray {
  const table =
    tables.get(blendedInLinear) ??
    Uint8ClampedArray.from({ length: 65_536 }, (_, index) => {
      const opacity = (index >> 8) / 255 || 1;
      const value = index & 255;
      return blendedInLinear
        ? linearToByte(toLinear(value / 255) / opacity)
        : Math.round(value / opacity);
    });
  tables.set(blendedInLinear, table);
  return table;
}

/** Converts tightly packed 8-bit sRGB texels to straight RGBA in place, a word at a time. */
export function convertBytes(data: Uint8Array, raw: RawFrame): void {
  const { format = 'rgba8unorm', alpha = 'straight' } = raw;
  const words = new Int32Array(data.buffer, data.byteOffset, raw.width * raw.height);
  if (format.startsWith('bgra')) swapRedAndBlue(words);
  if (alpha === 'opaque') fillAlpha(words);
  if (alpha === 'premultiplied') divideByAlpha(words, data, format.endsWith('-srgb'));
}

function swapRedAndBlue(words: Int32Array): void {
  for (let index = 0; index < words.length; index++) {
    const word = words[index] as number;
    words[index] = (word & 0xff00ff00) | ((word & 255) << 16) | ((word >> 16) & 255);
  }
}

function fillAlpha(words: Int32Array): void {
  for (let index = 0; index < words.length; index++)
    words[index] = (words[index] as number) | OPAQUE;
}

function divideByAlpha(words: Int32Array, data: Uint8Array, blendedInLinear: boolean): void {
  let table: Uint8ClampedArray | undefined;
  for (let index = 0; index < words.length; index++) {
    const opacity = (words[index] as number) >>> 24;
    if (opacity === 255 || opacity === 0) continue;
    table ??= straightValues(blendedInLinear);
    for (let at = index * 4; at < index * 4 + 3; at++) {
      data[at] = table[opacity * 256 + (data[at] as number)] as number;
    }
  }
}
