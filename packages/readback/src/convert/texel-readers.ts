import type { Texel } from './color';

type TexelReader = (view: DataView, offset: number, texel: Texel) => void;

const SCALES = Array.from({ length: 32 }, (_, exponent) => 2 ** (Math.max(exponent, 1) - 15));

/** A float with no sign, five bits of exponent and `precision` bits of fraction. */
function smallFloat(bits: number, precision: number): number {
  const exponent = (bits >> precision) & 31;
  const fraction = (bits & ((1 << precision) - 1)) / (1 << precision);
  if (exponent === 31) return fraction ? Number.NaN : Infinity;
  return (exponent ? 1 + fraction : fraction) * (SCALES[exponent] as number);
}

function channels(read: (view: DataView, offset: number, channel: number) => number): TexelReader {
  return (view, offset, texel) => {
    for (let channel = 0; channel < 4; channel++) texel[channel] = read(view, offset, channel);
  };
}

/** By format, without its `-srgb`: reads one texel as stored, with 1 for full intensity. */
export const TEXEL_READERS: Record<string, TexelReader | undefined> = {
  rgba8unorm: channels((view, offset, channel) => view.getUint8(offset + channel) / 255),
  bgra8unorm: channels(
    (view, offset, channel) => view.getUint8(offset + (channel === 3 ? 3 : 2 - channel)) / 255,
  ),
  rgb10a2unorm: channels((view, offset, channel) => {
    const bits = view.getUint32(offset, true) >>> (channel * 10);
    return channel === 3 ? bits / 3 : (bits & 1023) / 1023;
  }),
  rg11b10ufloat: channels((view, offset, channel) =>
    channel === 3
      ? 1
      : smallFloat(view.getUint32(offset, true) >>> (channel * 11), channel === 2 ? 5 : 6),
  ),
  rgba16float: channels((view, offset, channel) => {
    const bits = view.getUint16(offset + channel * 2, true);
    return (bits >> 15 ? -1 : 1) * smallFloat(bits, 10);
  }),
  rgba32float: channels((view, offset, channel) => view.getFloat32(offset + channel * 4, true)),
};
