import { here } from '@ringshot/testkit';
import { expectRandomScenes } from '@ringshot/testkit/engines/expect-random-scenes';
import { openGame } from '@ringshot/testkit/engines/open-game';
import { beforeAll, describe, test } from 'vitest';

const game = await openGame(new URL('./random-page.ts', import.meta.url));
// What is measured is the same code for both renderers.
const countFor = (kind) => Number(process.env.RINGSHOT_SCENES ?? (kind === 'webgl' ? 30 : 10));

describe.each(here(['webgl', 'webgpu']))('%s', (kind) => {
  beforeAll(async () => {
    await game.reload();
    await game('start', kind);
  });

  test('on upright stages, a crop is the entity to the pixel', () =>
    expectRandomScenes({
      count: countFor(kind),
      slack: 0,
      shoot: (seed) => game('shoot', seed, true),
    }));

  test('with turns, blur and inverse masks, a crop holds all of the entity', () =>
    expectRandomScenes({
      count: countFor(kind),
      slack: Infinity,
      shoot: (seed) => game('shoot', seed, false),
    }));
});
