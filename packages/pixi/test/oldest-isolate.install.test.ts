import { openGame } from '@ringshot/testkit/engines/open-game';
import { shareThatDiffers } from '@ringshot/testkit/engines/pictures';
import { expect, test } from 'vitest';
import { alias } from './oldest-version';

const game = await openGame(new URL('./isolate-page.ts', import.meta.url), { alias });
await game('start', 'webgl');

test.each([
  'masked sprite',
  'container cached as a texture',
  'translucent sprite under a tinted ancestor',
])('isolates a %s, and the game goes on as it would have', async (subject) => {
  const { isolated, full } = await game('compare', subject);
  expect(shareThatDiffers(isolated, full, { background: [0x30, 0x30, 0x60] })).toBeLessThan(0.01);
  expect(await game('history', subject, true)).toEqual(await game('history', subject, false));
});
