import { unsupported } from '../errors';
import { BYTES_PER_TEXEL } from '../formats';
import type { RawFrame } from '../types';
import { linearToByte, p3ToSrgb, type Texel, toLinear, unitToByte } from './color';
import { TEXEL_READERS } from './texel-readers';

/** Converts tightly packed texels of any format and colour space to sRGB bytes, in place. */
export function convertWide(data: Uint8Array, raw: RawFrame): void {
  const { format = 'rgba8unorm', alpha = 'straight', colorSpace = 'srgb' } = raw;
  const read = TEXEL_READERS[format.replace('-srgb', '')];
  const texelSize = BYTES_PER_TEXEL[format];
  if (!read || !texelSize) throw unsupported(`the format ${format}`);
  // An -srgb target blends in linear light, so that is where its alpha was multiplied in.
  const decodeFirst = format.endsWith('-srgb');
  const decodeLast = !decodeFirst && colorSpace === 'display-p3';
  const toByte = decodeFirst || colorSpace !== 'srgb' ? linearToByte : unitToByte;
  const view = new DataView(data.buffer, data.byteOffset, data.byteLength);
  const texel: Texel = [0, 0, 0, 0];

  for (let index = 0; index < raw.width * raw.height; index++) {
    read(view, index * texelSize, texel);
    const opacity = alpha === 'opaque' ? 1 : Math.min(texel[3], 1);
    const divisor = alpha === 'premultiplied' && opacity > 0 ? opacity : 1;
    for (let channel = 0; channel < 3; channel++) {
      const stored = texel[channel] as number;
      const straight = (decodeFirst ? toLinear(stored) : stored) / divisor;
      texel[channel] = decodeLast ? toLinear(straight) : straight;
    }
    if (colorSpace === 'display-p3') p3ToSrgb(texel);
    data[index * 4] = toByte(texel[0]);
    data[index * 4 + 1] = toByte(texel[1]);
    data[index * 4 + 2] = toByte(texel[2]);
    data[index * 4 + 3] = unitToByte(opacity);
  }
}
