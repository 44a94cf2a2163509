import { readFileSync } from 'node:fs';
import { expectTightCrop } from '@ringshot/testkit/engines/expect-crop';
import { openGame } from '@ringshot/testkit/engines/open-game';
import { expect, test } from 'vitest';
import { alias } from './oldest-version';

// Only on WebGL. PixiJS 8.6 gives WebGPU as many textures as WebGL allows, which here is too many.
const game = await openGame(new URL('./page.ts', import.meta.url), { alias });
const subjects = await game('subjects');
// This version has no layers, and does not skip that mask.
const arrangements = (await game('arrangements')).filter((name) => !/layer|skipped/.test(name));

test('this is the oldest version that the package accepts', async () => {
  const { peerDependencies } = JSON.parse(
    readFileSync(new URL('../package.json', import.meta.url), 'utf8'),
  );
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
