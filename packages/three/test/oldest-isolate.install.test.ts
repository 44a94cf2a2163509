import { here } from '@ringshot/testkit';
import { openGame } from '@ringshot/testkit/engines/open-game';
import { expectNoFringe, shareThatDiffers } from '@ringshot/testkit/engines/pictures';
import { beforeAll, describe, expect, test } from 'vitest';
import { alias } from './oldest-version';

const game = await openGame(new URL('./isolate-page.ts', import.meta.url), { alias });

describe.each(here(['WebGLRenderer', 'WebGPURenderer', 'WebGPURenderer on WebGL']))(
  '%s',
  (kind) => {
    beforeAll(() => game('start', kind));

    test('light, shadow, fog and tone mapping are those of the screen', async () => {
      const { isolated, full } = await game('compare', 'plain', 'lit');
      expect(shareThatDiffers(isolated, full)).toBeLessThan(0.01);
    });

    test('the game goes on as it would have', async () => {
      expect(await game('history', 'plain', true)).toEqual(await game('history', 'plain', false));
    });

    test('smoothed edges have no fringe', async () => {
      await game('start', kind, { antialias: true });
      expectNoFringe((await game('compare', 'plain', 'white')).isolated);
    });
  },
);
