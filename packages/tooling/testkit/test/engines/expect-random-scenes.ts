import { expect } from 'vitest';
import { margins, pictureOf, pixelsOf, redArea } from './pictures';

/** Where the entity shows in the full shot, its isolated shot has it too, and has nothing else. */
function expectIsolated({ full, isolated }, label) {
  const frame = pictureOf(full);
  const counts = { red: 0, missing: 0, foreign: 0 };
  for (const { x, y, color } of pixelsOf(isolated)) {
    if ((color[1] * color[3]) / 255 > 4) counts.foreign++;
    if (x < 0 || y < 0 || x >= frame.width || y >= frame.height) continue;
    if (frame.data[(y * frame.width + x) * 4] < 128) continue;
    counts.red++;
    if (color[3] === 0) counts.missing++;
  }
  expect.soft(counts.foreign, `${label}: pixels of other things`).toBe(0);
  // A pixel whose centre lies on an edge may fall to either side.
  expect.soft(counts.missing, `${label}: missing pixels`).toBeLessThanOrEqual(2 + counts.red / 100);
}

/**
 * Holds the crops of many scenes against the entity's pixels, which are the only red ones. `shoot`
 * gives a seed's `full`, `crop` and `isolated` results, with a `fallbackSize` of 1. `slack` is the
 * most pixels that a crop may have to spare on a side.
 */
export async function expectRandomScenes({ count, slack, shoot }) {
  let seen = 0;
  for (let seed = 0; seed < count; seed++) {
    const results = await shoot(seed);
    const { shot, error } = results.crop;
    const red = redArea(pictureOf(results.full));
    const label = `seed ${seed}`;
    if (red) {
      seen++;
      expect.soft(error, label).toBeUndefined();
      if (error) continue;
      const spare = margins(shot.region, red);
      expect.soft(Math.min(...spare), `${label}: spare ${spare}`).toBeGreaterThanOrEqual(0);
      expect.soft(Math.max(...spare), `${label}: spare ${spare}`).toBeLessThanOrEqual(slack);
      expectIsolated(results, label);
    } else if (error) expect.soft(error, label).toMatch(/^off-screen/);
    else
      expect
        .soft(Math.min(shot.width, shot.height), `${label}: nothing shows`)
        .toBeLessThanOrEqual(slack + 2);
  }
  expect(seen, 'scenes in which the entity shows').toBeGreaterThan(count / 2);
}
