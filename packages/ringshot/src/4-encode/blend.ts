import { wordsOf } from '@ringshot/pixels';
import type { Pixels } from '@ringshot/readback';
import type { Color, Fade } from './messages';

// All pixels here are premultiplied, so that light adds to what lies behind it, as on screen.

function clamped({ data }: Pixels): Uint8ClampedArray {
  return new Uint8ClampedArray(data.buffer, data.byteOffset, data.length);
}

/** Lays `pixels` on an opaque colour, in place. */
export function layOn(pixels: Pixels, [red, green, blue]: Color): void {
  const data = clamped(pixels);
  for (let at = 0; at < data.length; at += 4) {
    const open = 1 - (data[at + 3] as number) / 255;
    if (!open) continue;
    data[at] = (data[at] as number) + red * open;
    data[at + 1] = (data[at + 1] as number) + green * open;
    data[at + 2] = (data[at + 2] as number) + blue * open;
    data[at + 3] = 255;
  }
}

/** In place. */
export function fade(pixels: Pixels, { fill, opacity }: Fade): void {
  const data = clamped(pixels);
  for (let at = 0; at < data.length; at += 4) {
    const open = 1 - (data[at + 3] as number) / 255;
    for (let channel = 0; channel < 4; channel++)
      data[at + channel] =
        ((data[at + channel] as number) + (fill[channel] as number) * open) * opacity;
  }
}

/** Puts a layer of the same size over or under `copy`, in place. */
export function addLayer(copy: Pixels, layer: Pixels, under: boolean): void {
  const data = clamped(copy);
  const [front, back] = under ? [data, clamped(layer)] : [clamped(layer), data];
  const words = wordsOf(layer.data);
  for (let index = 0; index < words.length; index++) {
    if (!words[index]) continue;
    const open = 1 - (front[index * 4 + 3] as number) / 255;
    if (under && !open) continue;
    for (let at = index * 4; at < index * 4 + 4; at++)
      data[at] = (front[at] as number) + (back[at] as number) * open;
  }
}
