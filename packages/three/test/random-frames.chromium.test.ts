import { here } from '@ringshot/testkit';
import { expectRandomScenes } from '@ringshot/testkit/engines/expect-random-scenes';
import { openGame } from '@ringshot/testkit/engines/open-game';
import { test } from 'vitest';

const game = await openGame(new URL('./random-page.ts', import.meta.url));
// What is measured is the same code for both renderers.
const countFor = (kind) =>
  Number(process.env.RINGSHOT_SCENES ?? (kind === 'WebGLRenderer' ? 30 : 10));

test.each(here(['WebGLRenderer', 'WebGPURenderer']))(
  '%s: crops follow what was drawn',
  async (kind) => {
    await game('start', kind);
    // A sharp corner can pass between the centres of a few pixels.
    await expectRandomScenes({
      count: countFor(kind),
      slack: 3,
      shoot: (seed) => game('shoot', seed),
    });
  },
);
