import { comparePixels } from './compare-pixels';
import { readPicture } from './read/read-picture';
import type { Comparable, CompareOptions, Comparison } from './types';

/**
 * Counts the pixels in which two pictures differ, and draws where. Metadata plays no part.
 * It rejects if a capture failed, a file is no still PNG or JPEG, or an option is wrong.
 */
export async function compareShots(
  a: Comparable,
  b: Comparable,
  options: CompareOptions = {},
): Promise<Comparison> {
  const first = await readPicture(a, 'The first picture');
  const second = await readPicture(b, 'The second picture');
  return comparePixels(first, second, options);
}
