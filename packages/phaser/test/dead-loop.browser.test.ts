import { inChromium, rowsHere } from '@ringshot/testkit';
import {
  expectRefusal,
  expectShotsOfScreen,
  openBreakableGame,
  unequalPixels,
} from '@ringshot/testkit/engines/broken-game';
import { describe, expect, test } from 'vitest';
import { PAGE } from './engines';

const breakGame = await openBreakableGame(PAGE, { width: 200, height: 160 });

describe.each(rowsHere(['oldest 3', 'oldest 4', 'newest 3', 'newest 4'], /newest/))(
  '%s',
  (version) => {
    const setUp = [[version, 'WEBGL']];

    test('an error in the update gives the screen, though it moved things', async () => {
      const result = await breakGame(setUp, 'in the update');
      expectShotsOfScreen(result);
      const { full, before, after } = result.later;
      expect(after).toEqual(before);
      expect(full.shot.frame).toBe(result.error.shot.frame);
      expect(full.warning).toMatch(/broken update .* shows as it is now.*preserveDrawingBuffer/);
      expect(result.error.shot.data.warning).toBe(full.warning);
    });

    if (version.startsWith('oldest')) return;

    test('an error in the middle of drawing gives the half-drawn screen', async () => {
      const bug = 'in the middle of drawing';
      const { before, error, later, after } = await breakGame(setUp, bug, { spoilsScreen: true });
      const unequal = [error, later.full, later.crop].map((shot) => unequalPixels(shot, before));
      expect([...unequal, unequalPixels(error, after)]).toEqual([0, 0, 0, 0]);
      expect(later.after).toEqual(later.before);
      expect(later.full.warning).toBeUndefined();
    });

    // The adapter finds this out by itself, in any browser.
    if (inChromium) {
      test('an update that breaks the drawing too is refused', async () => {
        const result = await breakGame(setUp, 'that breaks the drawing too', {
          shootsLater: false,
        });
        expectRefusal(result, /no longer draw as they did/);
      });
    }
  },
);

describe('whatever the version', () => {
  const setUp = [['newest 4', 'WEBGL']];

  test.each(
    rowsHere(
      ['after drawing', 'in a promise', 'in an event handler', 'in every frame'],
      /after drawing/,
    ),
  )('an error %s gives the screen', async (bug) => {
    const result = await breakGame(setUp, bug);
    expectShotsOfScreen(result);
    expect(result.later.full.warning).toBeUndefined();
  });

  // These do not depend on the browser.
  if (inChromium) {
    test.each([
      ['once in the middle of drawing', /no longer draw as they did/, true],
      ['in the next scene', /scene on screen has been shut down/, false],
    ])('an error %s is recorded without a picture', async (bug, cause, spoilsScreen) => {
      expectRefusal(await breakGame(setUp, bug, { spoilsScreen, shootsLater: false }), cause);
    });
  }

  test('an error with a lost context is recorded', async () => {
    const { error, later } = await breakGame(setUp, 'with a lost context');
    expect(error.shot.data.warning).toMatch(/^The picture is missing.*lost/);
    expect(later.full.error).toMatch(/^context-lost/);
  });

  test.each([
    ['CANVAS', null],
    ['WEBGL', { render: { preserveDrawingBuffer: true } }],
  ])('a canvas that keeps its picture needs no warning: %s', async (renderer, config) => {
    const result = await breakGame([['newest 4', renderer], config], 'in the update');
    expectShotsOfScreen(result);
    expect(result.later.full.warning).toBeUndefined();
  });
});
