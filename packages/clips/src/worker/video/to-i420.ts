import type { Texels } from '@ringshot/pixels/read-opaque';
import type { Pixels } from 'ringshot';
import { even } from '../../even';
import type { Size } from '../../sheet-grid';
import { createRowConverter, MAX_WIDTH, type RowConverter } from './row-converter';
import type { VideoColors } from './video-colors';

let converter: RowConverter | undefined;

/**
 * Fills `planes` with the pixels as I420. Video has no alpha and needs even sides, so they lie on
 * black, and an odd side gets its last line twice. What lies beyond is left as it is.
 */
export function toI420(
  pixels: Pixels | Texels,
  planes: Uint8Array,
  size: Size,
  colors: VideoColors,
): void {
  converter ??= createRowConverter();
  const { upper, lower, weights, convert, upperLuma, lowerLuma, blue, red } = converter;
  const blueFirst = (pixels as Texels).format === 'bgra8unorm';
  weights.set(
    [colors.luma, colors.blue, colors.red].flatMap(([r, g, b]) =>
      blueFirst ? [b, g, r, 0] : [r, g, b, 0],
    ),
  );
  const { width, height, data } = pixels;
  const blueStart = size.width * size.height;
  const redStart = blueStart + blueStart / 4;

  function readRow(to: Uint8Array, x: number, y: number, count: number): void {
    const start = (Math.min(y, height - 1) * width + x) * 4;
    to.set(data.subarray(start, start + count * 4));
    if (count % 2) to.copyWithin(count * 4, count * 4 - 4, count * 4);
  }

  for (let y = 0; y < height; y += 2) {
    for (let x = 0; x < width; x += MAX_WIDTH) {
      const count = Math.min(width - x, MAX_WIDTH);
      readRow(upper, x, y, count);
      readRow(lower, x, y + 1, count);
      const length = even(count);
      convert(length);
      planes.set(upperLuma.subarray(0, length), y * size.width + x);
      planes.set(lowerLuma.subarray(0, length), (y + 1) * size.width + x);
      const block = (y * size.width) / 4 + x / 2;
      planes.set(blue.subarray(0, length / 2), blueStart + block);
      planes.set(red.subarray(0, length / 2), redStart + block);
    }
  }
}
