import { unsupported } from '../errors';
import { BYTES_PER_TEXEL } from '../formats';
import type { RawFrame } from '../types';
import { linearToByte, p3ToSrgb, type Texel, toLinear, unitToByte } from './color';
import { TEXEL_READERS } from './texel-readers';

/** Converts tightly packed texels of any format and colour space to sRGB bytes, in place. */
export function convertWide(data: Uint8Array, raw: RawFrame, premultiply: boolean): void {
  const { format = 'rgba8unorm', alpha = 'straight', colorSpace = 'srgb' } = raw;
  const read = TEXEL_READERS[format.replace('-srgb', '')];
  const texelSize = BYTES_PER_TEXEL[format];
  if (!read || !texelSize) throw unsupported(`the format ${format}`);
  const decodeFirst = format.endsWith('-srgb');
  const decodeLast = !decodeFirst && colorSpace === 'display-p3';
  const toByte = decodeFirst || colorSpace !== 'srgb' ? linearToByte : unitToByte;
  const view = new DataView(data.buffer, data.byteOffset, data.byteLength);
  const texel: Texel = [0, 0, 0, 0];
  // Colour may seem to pass its alpha by this factor just because of how it is stored.
  const rounding = decodeFirst ? 1.02 : 1.002;
  const color: Texel = [0, 0, 0, 0];
  const light: Texel = [0, 0, 0, 0];

  function encode(straight: Texel): void {
    if (decodeLast) for (let at = 0; at < 3; at++) straight[at] = toLinear(straight[at] as number);
    if (colorSpace === 'display-p3') p3ToSrgb(straight);
    for (let at = 0; at < 3; at++) straight[at] = toByte(straight[at] as number);
  }

  for (let index = 0; index < raw.width * raw.height; index++) {
    read(view, index * texelSize, texel);
    const opacity = alpha === 'opaque' ? 1 : Math.min(Math.max(texel[3], 0) || 0, 1);
    const divide = alpha === 'premultiplied' && opacity < 1;
    let glows = false;
    for (let at = 0; at < 3; at++) {
      const value = decodeFirst ? toLinear(texel[at] as number) : (texel[at] as number);
      color[at] = divide ? Math.min(value / opacity, 1) : value;
      // What passes the alpha is light, which adds to whatever lies behind.
      light[at] = divide && value > opacity * rounding ? (value - opacity) / (1 - opacity) : 0;
      glows ||= light[at] !== 0;
    }
    encode(color);
    let cover = opacity;
    if (glows || premultiply) {
      if (glows) encode(light);
      for (let at = 0; at < 3; at++)
        color[at] = (color[at] as number) * opacity + (light[at] as number) * (1 - opacity);
      if (!premultiply) cover = Math.max(opacity, color[0] / 255, color[1] / 255, color[2] / 255);
    }
    const divisor = (glows && !premultiply && cover) || 1;
    for (let at = 0; at < 3; at++) data[index * 4 + at] = (color[at] as number) / divisor + 0.5;
    data[index * 4 + 3] = unitToByte(cover);
  }
}
