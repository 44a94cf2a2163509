import type { Pixels } from 'ringshot';

/** Stated for each frame and in the file. Left to itself, Firefox encodes one and declares another. */
export const BT709: VideoColorSpaceInit = {
  primaries: 'bt709',
  transfer: 'bt709',
  matrix: 'bt709',
  fullRange: false,
};

export const even = (length: number): number => length + (length % 2);

// BT.709 for 8 bits in the limited range, as fractions of 2^16.
const luma = (red: number, green: number, blue: number): number =>
  (11_966 * red + 40_254 * green + 4064 * blue + 0x10_8000) >> 16;

/**
 * Fills `planes` with the pixels as I420. Video has no alpha and needs even sides, so they lie on
 * black, and an odd side gets its last line twice.
 */
export function toI420({ width, height, data }: Pixels, planes: Uint8Array): void {
  const [across, down] = [even(width), even(height)];
  const words = new Int32Array(data.buffer, data.byteOffset, width * height);
  const blueStart = across * down;
  const redStart = blueStart + blueStart / 4;

  for (let top = 0, block = 0; top < down; top += 2) {
    for (let left = 0; left < across; left += 2, block++) {
      let reds = 0;
      let greens = 0;
      let blues = 0;
      for (let corner = 0; corner < 4; corner++) {
        const x = left + (corner & 1);
        const y = top + (corner >> 1);
        const word = words[(y < height ? y : y - 1) * width + (x < width ? x : x - 1)] as number;
        const cover = (word >>> 24) + 1;
        const red = ((word & 255) * cover) >> 8;
        const green = (((word >> 8) & 255) * cover) >> 8;
        const blue = (((word >> 16) & 255) * cover) >> 8;
        planes[y * across + x] = luma(red, green, blue);
        reds += red;
        greens += green;
        blues += blue;
      }
      planes[blueStart + block] =
        (28_784 * blues - 6596 * reds - 22_188 * greens + 0x202_0000) >> 18;
      planes[redStart + block] =
        (28_784 * reds - 26_145 * greens - 2639 * blues + 0x202_0000) >> 18;
    }
  }
}
