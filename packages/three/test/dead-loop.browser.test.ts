import { here, inChromium } from '@ringshot/testkit';
import {
  expectErrorShotOfScreen,
  expectNoPicture,
  expectRefusal,
  expectShotsOfScreen,
  openBreakableGame,
  unequalPixels,
} from '@ringshot/testkit/engines/broken-game';
import { HalfFloatType } from 'three';
import { describe, expect, test } from 'vitest';

const PAGE = new URL('./breakable-page.ts', import.meta.url);
const SIZE = { width: 200, height: 160 };
const breakGame = await openBreakableGame(PAGE, SIZE);
const ONLY_THE_ERROR = { shootsLater: false };

describe('WebGLRenderer', () => {
  const kind = 'WebGLRenderer';

  test('an error in the update gives the screen, though it changed the scene', async () => {
    const result = await breakGame([kind], 'in the update');
    expectShotsOfScreen(result);
    const { full, before, after } = result.later;
    expect(after).toEqual(before);
    expect(full.shot.frame).toBe(result.error.shot.frame);
    expect(full.warning).toMatch(/drawn again.*preserveDrawingBuffer/);
  });

  test('an error in the middle of drawing gives the half-drawn screen', async () => {
    const options = { ...ONLY_THE_ERROR, spoilsScreen: true };
    expectErrorShotOfScreen(await breakGame([kind], 'in the middle of drawing', options));
  });

  test('a canvas that keeps its picture needs no warning', async () => {
    const setUp = [kind, 'plain', { preserveDrawingBuffer: true }];
    const result = await breakGame(setUp, 'in the update', ONLY_THE_ERROR);
    expectErrorShotOfScreen(result);
    expect(result.error.shot.data.warning).toBeUndefined();
  });

  test.each([
    ['after a resize', /resized/],
    ['with a lost context', /lost/],
  ])('an error %s is recorded without a picture', async (bug, cause) => {
    expectNoPicture(await breakGame([kind], bug, ONLY_THE_ERROR), cause);
  });

  // The rest does not depend on the browser.
  if (!inChromium) return;

  test.each(['in a promise', 'in an event handler', 'in every frame'])(
    'an error %s gives the screen, with no warning',
    async (bug) => {
      const result = await breakGame([kind], bug, ONLY_THE_ERROR);
      expectErrorShotOfScreen(result);
      expect(result.error.shot.data.warning).toBeUndefined();
    },
  );

  test.each([
    'post-processing',
    'the postprocessing library',
    'the entity in an inset, and the camera changed for each view',
    'a layer at a time',
  ])('an error in the update gives the screen: %s', async (style) => {
    expectErrorShotOfScreen(await breakGame([kind, style], 'in the update', ONLY_THE_ERROR));
  });

  test('an error in the update gives the screen: an output buffer', async () => {
    const setUp = [kind, 'plain', { outputBufferType: HalfFloatType }];
    expectErrorShotOfScreen(await breakGame(setUp, 'in the update', ONLY_THE_ERROR));
  });

  test("an error in the middle of a composer's drawing gives the frame before", async () => {
    const setUp = [kind, 'post-processing'];
    const result = await breakGame(setUp, 'in the middle of drawing', ONLY_THE_ERROR);
    expectErrorShotOfScreen(result);
  });

  test('a composer whose buffer the broken frame has drawn over is refused', async () => {
    const setUp = [kind, 'the postprocessing library'];
    expectRefusal(await breakGame(setUp, 'in the middle of drawing', ONLY_THE_ERROR), /drawn over/);
  });
});

describe.each(here(['WebGPURenderer', 'WebGPURenderer on WebGL']))('%s', (kind) => {
  test('an error in the update gives the screen, with no warning', async () => {
    const result = await breakGame([kind], 'in the update');
    expectErrorShotOfScreen(result);
    expect(unequalPixels(result.later.full, result.before)).toBe(0);
    expect(result.later.full.warning).toBeUndefined();
    expect(result.later.crop.warning).toMatch(/crop may miss/);
  });

  // The rest does not depend on the browser.
  if (!inChromium) return;

  test('an error in the update gives the screen: post-processing', async () => {
    const setUp = [kind, 'tone-mapped post-processing'];
    expectErrorShotOfScreen(await breakGame(setUp, 'in the update', ONLY_THE_ERROR));
  });

  test('an error in a split screen gives the screen, or says why not', async () => {
    const result = await breakGame([kind, 'split screen'], 'in the update', ONLY_THE_ERROR);
    if (kind === 'WebGPURenderer') expectRefusal(result, /last of several views/);
    else expectErrorShotOfScreen(result);
  });

  test('an error in the middle of drawing gives the screen, or says why not', async () => {
    const result = await breakGame([kind], 'in the middle of drawing', ONLY_THE_ERROR);
    if (kind === 'WebGPURenderer') expectErrorShotOfScreen(result);
    else expectRefusal(result, /drawing over the frame/);
  });
});

test.each(here(['WebGPURenderer']))('a %s that needs no buffer is refused', async (kind) => {
  const result = await breakGame([kind, 'linear output'], 'in the update', ONLY_THE_ERROR);
  expectRefusal(result, /straight to the canvas/);
});
