import { expectTightCrop } from '@ringshot/testkit/engines/expect-crop';
import { pixelsOf } from '@ringshot/testkit/engines/pictures';
import { describe, expect, test } from 'vitest';
import { ENGINES, isMain, openPage } from './engines';

const game = await openPage();
const subjects = {
  WEBGL: await game('subjects', 'WEBGL'),
  CANVAS: await game('subjects', 'CANVAS'),
};
const views = await game('views');

/** The subjects and views whose drawing differs by version or by renderer. */
const VARIES = /^(trimmed|bitmap text|stroked|line|tile layer|scrolled|scroll factor|camera with)/;
/** And those that a 2D canvas draws in its own way. */
const VARIES_ON_CANVAS = /^(cropped|frame flipped|text|tile sprite|star|blitter|particle|shaking)/;

describe.each(ENGINES)('%s on %s', (...engine) => {
  const [version, renderer] = engine;
  const isOwnRow = (name) =>
    isMain(engine) ||
    VARIES.test(name) ||
    (`${engine}` === 'newest 4,CANVAS' && VARIES_ON_CANVAS.test(name));

  test.each(subjects[renderer].filter(isOwnRow))(
    'crops a moving, turning, nested %s',
    async (subject) => {
      // Sharp tips thin out, and an iso box is measured by the box around it.
      const isPointed = /triangle|star|line|iso|stroked/.test(subject);
      expectTightCrop(await game('shoot', engine, subject), isPointed ? 5 : 2);
    },
  );

  test.each(views.filter(isOwnRow))('crops with a %s', async (view) => {
    expectTightCrop(await game('shoot', engine, 'sprite', view));
  });

  const seed = 1 + (ENGINES.findIndex((one) => `${one}` === `${engine}`) % 4);
  test(`crops in random scene ${seed}`, async () => {
    expectTightCrop(await game('shootRandom', engine, seed), 3);
  });

  if (renderer === 'WEBGL') {
    test('a crop holds the glow of an effect', async () => {
      expectTightCrop(await game('glowing', engine), 16);
    });
  }

  if (renderer === 'WEBGL' && version.endsWith('4')) {
    test('a GPU tile layer is whole, and a GPU sprite layer has a warning', async () => {
      const { both, alone, warning } = await game('shootGpuLayers', engine);
      expectTightCrop(both, version === 'oldest 4' ? 30 : 0);
      expect([...pixelsOf(alone)].filter(({ color }) => color[3] > 0)).toHaveLength(80 * 64);
      expect(warning).toMatch(/no bounds for SpriteGPULayer/);
    });
  }

  if (!isMain(engine)) return;

  test('crops a Layer', async () => expectTightCrop(await game('shootLayer', engine)));

  test('the camera option picks the side of a split screen', async () => {
    const [left, right, byName] = await game('splitScreen', engine);
    expect(left.shot.region).toEqual({ x: 35, y: 70, width: 30, height: 20 });
    expect(right.shot.region).toEqual({ x: 100, y: 40, width: 100, height: 80 });
    expect(byName.error).toMatch(/^invalid-request.*this\.cameras\.main/);
  });

  test.each([
    ['destroyed', /^entity-gone/],
    ['taken off the display list', /^entity-gone/],
    ['in a sleeping scene', /^entity-gone/],
    ['outside the view', /^off-screen/],
    ['ignored by the camera', /^off-screen.*ignores the entity/],
    ['NaN', /^invalid-position.*NaN/],
  ])('%s after the request', async (change, error) => {
    expect((await game('changeAfterRequest', engine, change)).error).toMatch(error);
  });

  test('an invisible entity gets the fallback size, around its position', async () => {
    const { shot } = await game('changeAfterRequest', engine, 'invisible');
    expect(shot.region).toEqual({ x: 64, y: 34, width: 64, height: 64 });
  });

  test('warns of an object without bounds, and refuses a Group', async () => {
    const [graphics, mixed, image, group] = await game('withoutBounds', engine);
    expect(graphics.region).toEqual({ x: 68, y: 48, width: 64, height: 64 });
    expect(graphics.message).toMatch(/no bounds for Graphics.*setSize/);
    expect(mixed).toEqual({ region: image.region, message: graphics.message });
    expect(image.message).toBeUndefined();
    expect(group.message).toMatch(/needs a Phaser game object.*Group/);
  });
});

test.each([
  ['oldest 3', 'WEBGL'],
  ['3.80', 'WEBGL'],
  ['newest 3', 'WEBGL'],
  ['newest 3', 'CANVAS'],
  ['newest 4', 'WEBGL'],
  ['newest 4', 'CANVAS'],
])('%s on %s crops pixel art, whose positions Phaser rounds', async (...engine) => {
  const view = 'scrolled, zoomed and turned camera';
  expectTightCrop(await game('shoot', engine, 'sprite', view, { pixelArt: true }), 6);
});

// The scale manager is the same in all. The last two modes resize the renderer, which is not.
test.each([
  ['NONE', 0, 'newest 3', 'CANVAS'],
  ['WIDTH_CONTROLS_HEIGHT', 1, 'newest 4', 'CANVAS'],
  ['HEIGHT_CONTROLS_WIDTH', 2, 'newest 3', 'CANVAS'],
  ['FIT', 3, 'newest 4', 'WEBGL'],
  ['ENVELOP', 4, 'newest 4', 'CANVAS'],
  ['RESIZE', 5, 'newest 3', 'WEBGL'],
  ['EXPAND', 6, 'newest 4', 'WEBGL'],
])('crops in the scale mode %s (%i) of %s on %s', async (_name, mode, ...engine) => {
  expectTightCrop(await game('inScaleMode', engine, mode), 4);
});
