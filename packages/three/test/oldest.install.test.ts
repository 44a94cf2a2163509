import { here } from '@ringshot/testkit';
import { expectTightCrop } from '@ringshot/testkit/engines/expect-crop';
import { openGame } from '@ringshot/testkit/engines/open-game';
import { describe, expect, test } from 'vitest';
import { alias } from './oldest-version';

const game = await openGame(new URL('./page.ts', import.meta.url), { alias });

const SUBJECTS = [
  'group',
  'sprite',
  'skinned mesh',
  'single instance',
  'single instance of a batch',
];
const STYLES = [
  'post-processing',
  'an inset of another scene, by the same camera',
  'the entity in an inset, and the camera changed for each view',
];

describe.each(here(['WebGLRenderer', 'WebGPURenderer']))('%s', (kind) => {
  test.each(SUBJECTS)('crops a moving, turning, nested %s', async (subject) => {
    expectTightCrop(await game('shoot', kind, { subject }), 3);
  });

  test.each(STYLES)('crops with %s', async (style) => {
    expectTightCrop(await game('shoot', kind, { style }), 3);
  });
});

// In this version, WebGPURenderer shows the entity in neither, with or without a capture.
test.each(['split screen', 'array camera'])('WebGLRenderer crops with %s', async (style) => {
  expectTightCrop(await game('shoot', 'WebGLRenderer', { style }), 3);
});

test.each(['renderAsync', 'two awaited passes'])('crops with %s', async (style) => {
  const both = await game('shoot', 'WebGPURenderer', { style });
  expectTightCrop(both, 3);
  expect(both.crop.shot.frame).toBe(3);
});

test('renderAsync may be left to initialise the renderer', async () => {
  expectTightCrop(await game('asyncBeforeInit', 'WebGPURenderer'), 3);
});
