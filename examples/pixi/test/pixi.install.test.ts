import { colour, expectEntityShot, runInBrowser, savedShot } from 'example-kit/test';
import { expect, onTestFinished, test } from 'vitest';

// In this game the first bite is near.
const SEED = 21;
const isKoi = (...rgb) => colour(0xff5a26)(...rgb) || colour(0xfff7ea)(...rgb);

test('saves the pond and the koi, with all of its joints, at a bite', async () => {
  const { page, output, errors, close } = await runInBrowser('pixi', SEED);
  onTestFinished(close);

  const full = await savedShot(output, 'pond', 'bite_1');
  expect([full.width, full.height]).toEqual([960, 540]);
  expectEntityShot(await savedShot(output, 'koi', 'bite_1'), full, isKoi);
  expect(await page.textContent('output')).toMatch(/^Score [1-9]/);
  expect(errors).toEqual([]);
});
