import { NullEngine } from '@babylonjs/core/Engines/nullEngine.js';
import { Scene } from '@babylonjs/core/scene.js';
import { babylonAdapter } from '@ringshot/babylon';
import { here } from '@ringshot/testkit';
import { expectTightCrop } from '@ringshot/testkit/engines/expect-crop';
import { openGame } from '@ringshot/testkit/engines/open-game';
import { describe, expect, test } from 'vitest';
import { STYLES } from './styles';
import { SUBJECTS } from './subjects';

const game = await openGame(new URL('./page.ts', import.meta.url));

describe.each(here(['WebGL 2', 'WebGPU']))('%s', (kind) => {
  // The APIs differ in when a frame ends and in their range of depth, not in what is measured.
  const isOwnRow = (name) => kind === 'WebGL 2' || /^(group|an orthographic|a split)/.test(name);

  test.each(Object.keys(SUBJECTS).filter(isOwnRow))(
    'crops a moving, turning, nested %s',
    async (subject) => {
      expectTightCrop(await game('shoot', kind, { subject }));
    },
  );

  test.each(Object.keys(STYLES).filter(isOwnRow))(
    'crops with %s, and counts frames',
    async (style) => {
      const both = await game('shoot', kind, { subject: 'group', style });
      expectTightCrop(both);
      expect(both.crop.shot.frame).toBe(2);
    },
  );

  test('crops a mesh that reaches behind the camera', async () => {
    expectTightCrop(await game('throughTheCamera', kind));
  });

  test('what moves after scene.render() is cropped where it was drawn', async () => {
    expectTightCrop(await game('movedAfterDrawing', kind));
  });

  test('a turn of the render loop that draws nothing is no frame', async () => {
    const both = await game('skippedFrames', kind);
    expectTightCrop(both);
    expect(both.full.shot.frame).toBe(1);
  });

  test('a game that draws on demand needs only redraw', async () => {
    expectTightCrop(await game('onDemand', kind));
  });

  test("the engine's next scene is followed, and the last one's entities are gone", async () => {
    const [both, left] = await game('nextScene', kind);
    expectTightCrop(both);
    expect(left.error).toMatch(/^entity-gone/);
  });
});

test('WebGL 1 crops too', async () => {
  expectTightCrop(await game('shoot', 'WebGL 1', { subject: 'group' }));
});

test('the result of scene.pick() is an entity', async () => {
  expectTightCrop(await game('picked', 'WebGL 2'));
});

test.each([
  ['mesh', 'disposed', /^entity-gone/],
  ['mesh', 'parent disposed', /^entity-gone/],
  ['mesh', 'removed', /^entity-gone/],
  ['thin instance', 'dropped', /^entity-gone/],
  ['mesh', 'behind the camera', /^off-screen.*behind/],
  ['mesh', 'outside the view', /^off-screen.*outside/],
  ['mesh', 'handed to a frame graph', /^invalid-request.*frame graph/],
  ['mesh', 'NaN', /^invalid-position.*NaN/],
])('%s, %s after the request', async (subject, change, error) => {
  expect((await game('changeAfterRequest', 'WebGL 2', subject, change)).error).toMatch(error);
});

test('a disabled mesh gets the fallback size', async () => {
  const { shot } = await game('changeAfterRequest', 'WebGL 2', 'mesh', 'disabled');
  expect([shot.width, shot.height]).toEqual([105, 105]);
});

test('a wrong entity or camera is named', async () => {
  expect((await game('mistakes', 'WebGL 2')).map(({ error }) => error)).toEqual(
    [
      /^invalid-request.*mesh or TransformNode/,
      /^invalid-request.*pick that hit/,
      /^invalid-request.*thinInstanceIndex.*0\.5/,
      /^invalid-request.*must be a Babylon.js camera/,
      /^invalid-request.*"camera at 3" did not draw/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test('close() takes its observers away', async () => {
  const { before, during, after } = await game('observers', 'WebGL 2');
  expect(during).toBeGreaterThan(before);
  expect(after).toBe(before);
});

test('an option, of which it has none, gives one warning', async () => {
  expect(await game('withOption', 'WebGL 2')).toEqual([
    '[ringshot] babylonAdapter: The option camera is ignored here.',
  ]);
});

test('a wrong scene or engine is named at once', () => {
  const engine = new NullEngine();
  expect(() => babylonAdapter(engine)).toThrow(/needs a Babylon.js Scene/);
  expect(() => babylonAdapter(new Scene(engine))).toThrow(/NullEngine/);
});
