import { convertIndexedToRgb, decode } from 'fast-png';
import type { Pixels } from 'ringshot';

/** Decodes a PNG that `encodePng` made. */
export function readPng(bytes: Uint8Array): Pixels {
  const png = decode(bytes);
  const { width, height } = png;
  const values = (png.palette ? convertIndexedToRgb(png) : png.data) as Uint8Array;
  if (values.length === width * height * 4) return { width, height, data: values };
  const data = new Uint8Array(width * height * 4).fill(255);
  for (let from = 0, to = 0; to < data.length; to++)
    if (to % 4 < 3) data[to] = values[from++] as number;
  return { width, height, data };
}
