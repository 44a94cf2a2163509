import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expectTightCrop } from '@ringshot/testkit/engines/expect-crop';
import { openGame } from '@ringshot/testkit/engines/open-game';
import { expect, test } from 'vitest';

// Only on WebGL. PixiJS 8.6 gives WebGPU as many textures as WebGL allows, which here is too many.
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const alias = { 'pixi.js': path('../node_modules/pixi-oldest/lib/index.mjs') };
const game = await openGame(new URL('./page.ts', import.meta.url), { alias });
const subjects = await game('subjects');
const arrangements = (await game('arrangements')).filter((name) => !name.includes('layer'));

test('this is the oldest version that the package accepts', async () => {
  const { peerDependencies } = JSON.parse(readFileSync(path('../package.json'), 'utf8'));
  expect(`^${await game('version')}`).toBe(peerDependencies['pixi.js']);
});

test.each(subjects)('crops a moving, turning, nested %s', async (subject) => {
  expectTightCrop(await game('shoot', 'webgl', subject), subject.includes('blurred') ? 10 : 2);
});

test.each(arrangements)('crops a sprite %s', async (name) => {
  expectTightCrop(await game('arranged', 'webgl', name), 0);
});

test('crops with useBackBuffer', async () => {
  expectTightCrop(await game('shootWith', 'webgl', { autoDensity: true, useBackBuffer: true }));
});
