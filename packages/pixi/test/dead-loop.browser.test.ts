import { here, inChromium, rowsHere } from '@ringshot/testkit';
import {
  expectErrorShotOfScreen,
  expectNoPicture,
  expectRefusal,
  expectShotsOfScreen,
  openBreakableGame,
} from '@ringshot/testkit/engines/broken-game';
import { describe, expect, test } from 'vitest';

const PAGE = new URL('./breakable-page.ts', import.meta.url);
const SIZE = { width: 200, height: 160 };
const ONLY_THE_ERROR = { shootsLater: false };

// PixiJS keeps the limits of its first renderer for the whole page, so each kind has its own.
describe.each(here(['webgl', 'webgpu']))('%s', async (kind) => {
  const breakGame = await openBreakableGame(PAGE, SIZE);

  test('an error in the update gives the screen, though it changed the stage', async () => {
    const result = await breakGame([kind], 'in the update');
    expectShotsOfScreen(result);
    const { full, before, after } = result.later;
    expect(after).toEqual(before);
    expect(full.shot.frame).toBe(result.error.shot.frame);
    expect(full.warning).toBeUndefined();
  });

  test('with filters and particles it does too, and warns', async () => {
    const result = await breakGame([kind, { hasEffects: true }], 'in the update', ONLY_THE_ERROR);
    expectErrorShotOfScreen(result);
    expect(result.error.shot.data.warning).toMatch(/drawn again. A filter/);
  });

  test.each(rowsHere(['in onRender', 'in the middle of drawing'], /middle/))(
    'an error %s gives the half-drawn screen, or says why not',
    async (bug) => {
      const result = await breakGame([kind], bug, { ...ONLY_THE_ERROR, spoilsScreen: true });
      if (kind === 'webgl') expectErrorShotOfScreen(result);
      else expectRefusal(result, /in the middle of a render/);
    },
  );

  if (kind === 'webgpu') return;

  test.each([{ useBackBuffer: true }, { preserveDrawingBuffer: true, hasEffects: true }])(
    'an error in the update gives the screen with %o',
    async (options) => {
      const result = await breakGame([kind, options], 'in the update', ONLY_THE_ERROR);
      expectErrorShotOfScreen(result);
      expect(result.error.shot.data.warning).toBeUndefined();
    },
  );

  test.each([
    ['after a resize', /resized/],
    ['after the stage is destroyed', /destroyed/],
    ['with a lost context', /lost/],
  ])('an error %s is recorded without a picture', async (bug, cause) => {
    expectNoPicture(await breakGame([kind], bug, ONLY_THE_ERROR), cause);
  });

  // The rest does not depend on the browser.
  if (!inChromium) return;

  test.each(['in a promise', 'in an event handler', 'in every frame'])(
    'an error %s gives the screen',
    async (bug) => expectErrorShotOfScreen(await breakGame([kind], bug, ONLY_THE_ERROR)),
  );

  test.each(['after a render to a texture', 'with a canvas as a texture'])(
    'an error %s gives a warning',
    async (bug) => {
      const result = await breakGame([kind], bug, ONLY_THE_ERROR);
      expectErrorShotOfScreen(result);
      expect(result.error.shot.data.warning).toMatch(/drawn again.*texture/);
    },
  );
});
