import { expectEntityShot, runInBrowser, savedShot } from 'example-kit/test';
import { expect, onTestFinished, test } from 'vitest';

// In this game the first crate is near.
const SEED = 60;
// Nothing else in the scene is red.
const isTug = (red, green, blue) => red > 100 && green < red / 3 && blue < red / 3;

test('saves the sea and the tug when a crate is salvaged', async () => {
  const { page, output, errors, close } = await runInBrowser('three', SEED);
  onTestFinished(close);

  const full = await savedShot(output, 'sea', 'crate_1');
  expect([full.width, full.height]).toEqual([960, 540]);
  expectEntityShot(await savedShot(output, 'tug', 'crate_1'), full, isTug);
  expect(await page.textContent('output')).toMatch(/^Score [1-9]/);
  expect(errors).toEqual([]);
});
