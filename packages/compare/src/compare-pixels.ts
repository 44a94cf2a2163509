import type { Pixels } from '@ringshot/encoders';
import { checkOptions } from './check-options';
import { checkPixels } from './check-pixels';
import { findDifferences } from './find-differences';
import { ignoredPixels } from './ignored-pixels';
import type { CompareOptions, Comparison } from './types';

const PINK = [255, 45, 135, 255];
const BLUE = [30, 70, 140, 255];

/** Dark enough for the marks to stand out, and bright enough to show where they lie. */
function dimGrey({ width, data }: Pixels, x: number, y: number): number {
  const at = (y * width + x) * 4;
  const sum = (data[at] as number) + 2 * (data[at + 1] as number) + (data[at + 2] as number);
  return Math.round(16 + (sum * (data[at + 3] as number)) / 255 / 14);
}

function isAllowed(differing: number, share: number, options: CompareOptions): boolean {
  const { maxPixels, maxShare } = options;
  if (maxPixels === undefined && maxShare === undefined) return differing === 0;
  return differing <= (maxPixels ?? Infinity) && share <= (maxShare ?? 1);
}

/**
 * `compareShots` for pixels, such as `ImageData`. It answers at once and needs no decoder.
 * @throws if the pixels or options are wrong, or `ignore` leaves nothing to compare.
 */
export function comparePixels(a: Pixels, b: Pixels, options: CompareOptions = {}): Comparison {
  checkOptions(options);
  checkPixels(a, 'The first picture');
  checkPixels(b, 'The second picture');
  const [width, height] = [Math.max(a.width, b.width), Math.max(a.height, b.height)];
  const ignored = ignoredPixels(width, height, options.ignore);
  const differsAt = findDifferences(a, b, options);

  const data = new Uint8ClampedArray(width * height * 4);
  let compared = 0;
  let differing = 0;
  for (let index = 0; index < ignored.length; index++) {
    const x = index % width;
    const y = Math.floor(index / width);
    const at = index * 4;
    const inA = x < a.width && y < a.height;
    const inB = x < b.width && y < b.height;
    if (!inA && !inB) continue;
    if (ignored[index]) {
      data.set(BLUE, at);
      continue;
    }
    compared++;
    if (inA !== inB || differsAt(x, y)) {
      data.set(PINK, at);
      differing++;
    } else {
      data[at] = data[at + 1] = data[at + 2] = dimGrey(a, x, y);
      data[at + 3] = 255;
    }
  }

  const sameSize = a.width === b.width && a.height === b.height;
  if (sameSize && !compared) {
    throw new RangeError(`ignore covers all ${width} x ${height} pixels, so nothing is compared.`);
  }
  const share = compared && differing / compared;
  const matches = sameSize && isAllowed(differing, share, options);
  return { matches, sameSize, differing, share, diff: { width, height, data } };
}
