import { expect, test } from 'vitest';
import { expectTightCrop } from '../../projection/test/expect-crop';
import { openGame } from '../../projection/test/open-game';
import { WORLDS } from './worlds';

const game = await openGame(new URL('./page.ts', import.meta.url));

test.each(WORLDS)(
  '%s: crops a moving, turning, nested entity and changes no frame',
  async (kind) => {
    const { both, pictures } = await game('play', kind, true);
    expectTightCrop(both);
    expect(both.crop.shot.frame).toBe(3);
    expect(new Set(pictures).size).toBe(4);
    expect(pictures).toEqual((await game('play', kind, false)).pictures);
  },
);
