import type { Region } from './types';

/** One byte for each pixel of a picture of this size: 1 where a region touches it, else 0. */
export function ignoredPixels(
  width: number,
  height: number,
  regions: readonly Region[] = [],
): Uint8Array {
  const ignored = new Uint8Array(width * height);
  for (const region of regions) {
    if (!region.width || !region.height) continue;
    const left = Math.max(Math.floor(region.x), 0);
    const right = Math.min(Math.ceil(region.x + region.width), width);
    const bottom = Math.min(Math.ceil(region.y + region.height), height);
    for (let y = Math.max(Math.floor(region.y), 0); y < bottom && left < right; y++) {
      ignored.fill(1, y * width + left, y * width + right);
    }
  }
  return ignored;
}
