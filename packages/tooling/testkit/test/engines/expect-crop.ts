import { expect } from 'vitest';
import { margins, pictureOf, redArea } from './pictures';

/**
 * For the tests of engine adapters, whose entity is the only red thing in the frame: the crop is
 * that part of the full shot, holds all of the red, and has at most `slack` spare pixels a side.
 */
export function expectTightCrop({ full, crop }, slack = 2) {
  expect([full.error, crop.error]).toEqual([undefined, undefined]);
  expect(crop.shot.frame).toBe(full.shot.frame);
  const [whole, part] = [full, crop].map(pictureOf);
  const { x, y, width, height } = crop.shot.region;
  const rows = Array.from({ length: height }, (_, row) => {
    const start = ((y + row) * whole.width + x) * 4;
    return whole.data.subarray(start, start + width * 4);
  });
  expect([part.width, part.height]).toEqual([width, height]);
  expect(Buffer.concat(rows).equals(part.data), 'the crop is that part').toBe(true);
  const red = redArea(whole);
  expect(red?.count).toBeGreaterThan(30);
  const spare = margins(crop.shot.region, red);
  expect(Math.min(...spare), `spare pixels ${spare}`).toBeGreaterThanOrEqual(0);
  expect(Math.max(...spare), `spare pixels ${spare}`).toBeLessThanOrEqual(slack);
}
