import type { Pixels } from '@ringshot/encoders';
import { type DecodedPng, decode } from 'fast-png';

// Offsets in the file.
const FIRST_CHUNK = 8;
const BIT_DEPTH = 24;
const INTERLACE_FLAG = 28;

/** An animation announces itself with an `acTL` chunk. */
function isAnimated(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = FIRST_CHUNK; at + 8 <= bytes.length; at += 12 + view.getUint32(at)) {
    if (String.fromCharCode(...bytes.subarray(at + 4, at + 8)) === 'acTL') return true;
  }
  return false;
}

/** One number for each channel of each pixel. Below 8 bits, the file packs several into a byte. */
function unpack({ width, height, depth, data }: DecodedPng): ArrayLike<number> {
  if (depth >= 8) return data;
  const rowBytes = Math.ceil((width * depth) / 8);
  return new Uint8Array(width * height).map((_, index) => {
    const bit = (index % width) * depth;
    const byte = data[Math.floor(index / width) * rowBytes + (bit >> 3)] as number;
    return (byte >> (8 - depth - (bit % 8))) & (2 ** depth - 1);
  });
}

function toRgba(png: DecodedPng): Uint8Array {
  const { width, height, channels, depth, palette, transparency } = png;
  const samples = unpack(png);
  const scaled = (at: number): number =>
    Math.round(((samples[at] as number) * 255) / (2 ** depth - 1));
  const [isGrey, hasAlpha] = [channels < 3, channels % 2 === 0];
  const rgba = new Uint8Array(width * height * 4).fill(255);
  for (let from = 0, to = 0; to < rgba.length; from += channels, to += 4) {
    if (palette && channels === 1) {
      rgba.set(palette[samples[from] as number] as number[], to);
      continue;
    }
    for (let channel = 0; channel < 3; channel++) {
      rgba[to + channel] = scaled(isGrey ? from : from + channel);
    }
    if (hasAlpha) rgba[to + 3] = scaled(from + channels - 1);
    // A file with no alpha channel may name one colour that stands for transparent.
    else if (transparency?.every((value, at) => value === samples[from + at])) rgba[to + 3] = 0;
  }
  return rgba;
}

/** Decodes all colour types, since an optimiser may have rewritten a baseline as any of them. */
export function decodePng(bytes: Uint8Array): Pixels {
  if (isAnimated(bytes)) {
    throw new Error('It is a clip (animated PNG). Compare single frames, or a sheet of them.');
  }
  // fast-png misreads these.
  if ((bytes[BIT_DEPTH] as number) < 8 && bytes[INTERLACE_FLAG]) {
    throw new Error('It is an interlaced PNG of under 8 bits. Save it without interlacing.');
  }
  const png = decode(bytes, { checkCrc: true });
  return { width: png.width, height: png.height, data: toRgba(png) };
}
