import { here, inChromium, rowsHere } from '@ringshot/testkit';
import {
  expectRefusal,
  expectShotsOfScreen,
  openBreakableGame,
  unequalPixels,
} from '@ringshot/testkit/engines/broken-game';
import { expect, test } from 'vitest';

const page = new URL('./page-with-gui.ts', import.meta.url);
const breakGame = await openBreakableGame(page, { width: 240, height: 180 });
const PLAIN = ['WebGL 2', []];

const SCENES = {
  'WebGL 2 with layers': ['glow', 'highlight', 'shadows', 'minimap', 'utility layer'],
  'WebGL 2 with effects': ['pipeline', 'particles', 'particles on the GPU', 'occlusion queries'],
  'WebGL 2 with a prepass': ['order-independent transparency'],
  'WebGPU with layers and effects': ['glow', 'shadows', 'pipeline', 'particles'],
};
test.each(rowsHere(here(Object.keys(SCENES)), /2 with effects/))(
  '%s: an error in the update gives the screen, though it moved things',
  async (name) => {
    const result = await breakGame([name.split(' with')[0], SCENES[name]], 'in the update');
    expectShotsOfScreen(result);
    const { full, before, after } = result.later;
    expect(after).toEqual(before);
    expect(full.shot.frame).toBe(result.error.shot.frame);
    expect(full.warning).toMatch(/^Textures, sprites/);
  },
);

test.each(rowsHere(['in the middle of drawing', 'after drawing'], /middle/))(
  'an error %s gives the screen as far as it was drawn',
  async (bug) => {
    const { before, error, later, after } = await breakGame(PLAIN, bug, { spoilsScreen: true });
    const unequal = [error, later.full, later.crop].map((shot) => unequalPixels(shot, before));
    expect([...unequal, unequalPixels(error, after)]).toEqual([0, 0, 0, 0]);
    expect(later.after).toEqual(later.before);
  },
);

// These do not depend on the browser.
if (inChromium) {
  test.each(['in a promise', 'in an event handler', 'in every frame'])(
    'an error %s gives the screen',
    async (bug) => expectShotsOfScreen(await breakGame(PLAIN, bug)),
  );

  test.each([
    ['after a mesh was disposed', /^Meshes that were added, hidden or removed/],
    ['after a mesh was measured', /^Meshes such as "wall"/],
    ['after a colour was set', /^Materials and lights such as "flat"/],
    [
      'after vertices were moved, before scene.render()',
      /^Textures, sprites, vertices and settings/,
    ],
  ])('an error %s gives a picture with a warning', async (bug, warning) => {
    const { error, later } = await breakGame(PLAIN, bug);
    expect(error.shot.data.warning).toMatch(warning);
    expect(later.full.warning).toMatch(warning);
  });

  const REFUSALS = {
    'WebGL 2: once in the middle of drawing': [
      /no longer draw as they did/,
      { spoilsScreen: true },
    ],
    'WebGL 2: that breaks the drawing too': [/no longer draw as they did/],
    'WebGL 2: in the next scene': [/scene or camera is disposed/],
    'WebGL 2: in the update': [/"blur" never draws the same twice/, { features: ['motion blur'] }],
    'WebGPU: that breaks the drawing too': [/no longer draw as they did/],
    'WebGPU: in the middle of drawing': [/never reached the GPU/, { spoilsScreen: true }],
  };
  test.each(here(Object.keys(REFUSALS)))('%s: is recorded without a picture', async (name) => {
    const [kind, bug] = name.split(': ');
    const [cause, { features = [], ...options } = {}] = REFUSALS[name];
    expectRefusal(
      await breakGame([kind, features], bug, { ...options, shootsLater: false }),
      cause,
    );
  });
}

test('an error with a lost context is recorded', async () => {
  const { error, later } = await breakGame(['WebGL 2, to be lost', []], 'with a lost context');
  expect(error.shot.data.warning).toMatch(/^The picture is missing.*lost/);
  expect(later.full.error).toMatch(/^context-lost/);
});
