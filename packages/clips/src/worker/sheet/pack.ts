import potpack from 'potpack';
import type { Pixels } from 'ringshot';
import { type Grid, SPRITE_GUTTER } from '../../sheet-grid';

interface Slot {
  pixels: Pixels;
  w: number;
  h: number;
  x: number;
  y: number;
}

function isSame(one: Pixels, other: Pixels): boolean {
  if (one.width !== other.width || one.height !== other.height) return false;
  return one.data.every((byte, index) => byte === other.data[index]);
}

function checksum({ data }: Pixels): number {
  let sum = 0;
  for (let index = 0; index < data.length; index++) sum = (sum * 31 + (data[index] as number)) | 0;
  return sum;
}

/** Finds places for pictures, with a gutter around each. Equal ones, as of a held pose, share one. */
export function pack(pictures: Pixels[]): Grid {
  const byChecksum = new Map<number, Slot>();
  const slots = pictures.map((pixels): Slot => {
    const sum = checksum(pixels);
    const earlier = byChecksum.get(sum);
    if (earlier && isSame(earlier.pixels, pixels)) return earlier;
    const [w, h] = [pixels.width + SPRITE_GUTTER, pixels.height + SPRITE_GUTTER];
    const slot = { pixels, w, h, x: 0, y: 0 };
    byChecksum.set(sum, slot);
    return slot;
  });
  // It writes x and y into each slot.
  const { w, h } = potpack([...new Set(slots)]);
  return {
    width: w + SPRITE_GUTTER,
    height: h + SPRITE_GUTTER,
    corner(index) {
      const { x, y } = slots[index] as Slot;
      return [x + SPRITE_GUTTER, y + SPRITE_GUTTER];
    },
  };
}
