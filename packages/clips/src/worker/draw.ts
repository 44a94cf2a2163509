import type { Pixels, Rect } from 'ringshot';
import type { Size } from '../sheet-grid';

export type Color = readonly [red: number, green: number, blue: number];

export function blank({ width, height }: Size): Pixels {
  return { width, height, data: new Uint8ClampedArray(width * height * 4) };
}

export function fill(target: Pixels, { x, y, width, height }: Rect, color: Color): void {
  const [word] = new Uint32Array(Uint8Array.of(...color, 255).buffer);
  const words = new Uint32Array(target.data.buffer);
  for (let row = y; row < y + height; row++) {
    words.fill(word as number, row * target.width + x, row * target.width + x + width);
  }
}

/** Replaces pixels, alpha included. */
export function copy(target: Pixels, { width, height, data }: Pixels, x: number, y: number): void {
  for (let row = 0; row < height; row++) {
    target.data.set(
      data.subarray(row * width * 4, (row + 1) * width * 4),
      ((y + row) * target.width + x) * 4,
    );
  }
}

/** Lays pixels over an opaque target. */
export function blend(target: Pixels, { width, height, data }: Pixels, x: number, y: number): void {
  const under = target.data;
  for (let row = 0, from = 0; row < height; row++) {
    let to = ((y + row) * target.width + x) * 4;
    for (let column = 0; column < width; column++, from += 4, to += 4) {
      const alpha = (data[from + 3] as number) / 255;
      for (let channel = 0; channel < 3; channel++) {
        under[to + channel] =
          (data[from + channel] as number) * alpha + (under[to + channel] as number) * (1 - alpha);
      }
    }
  }
}
