import { fileURLToPath } from 'node:url';
import { expectTightCrop } from '@ringshot/testkit/engines/expect-crop';
import { openGame } from '@ringshot/testkit/engines/open-game';
import { expect, test } from 'vitest';
import manifest from '../package.json';

const three = fileURLToPath(
  new URL('../node_modules/three-r150/build/three.module.js', import.meta.url),
);
const game = await openGame(new URL('./r150-page.ts', import.meta.url), { alias: { three } });

test('this is the oldest version that the package accepts', async () => {
  expect(`>=0.${await game('version')}.0`).toBe(manifest.peerDependencies.three);
});

test.each([
  ['group', 3],
  ['instanced mesh', 3],
  ['large skinned mesh', 8],
])('crops a %s', async (subject, slack) => {
  expectTightCrop(await game('shoot', subject), slack);
});

test('what needs a later version is refused, with that version', async () => {
  expect((await game('isolate')).error).toMatch(/^adapter-failed: .*isolate needs three.js r172/);
  await expect(game('drawAgain')).rejects.toThrow(/needs three.js r172.*preserveDrawingBuffer/);
});
