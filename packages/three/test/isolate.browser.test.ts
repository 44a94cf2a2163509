import { here, inChromium, rowsHere } from '@ringshot/testkit';
import { openGame } from '@ringshot/testkit/engines/open-game';
import {
  expectNoFringe,
  expectTargetsReused,
  pictureOf,
  pixelsOf,
  shareThatDiffers,
} from '@ringshot/testkit/engines/pictures';
import { HalfFloatType } from 'three';
import { beforeAll, describe, expect, test } from 'vitest';

const game = await openGame(new URL('./isolate-page.ts', import.meta.url));
const KINDS = here(['WebGLRenderer', 'WebGPURenderer', 'WebGPURenderer on WebGL']);
const STYLES = [
  'plain',
  'orthographic',
  'split screen',
  'array camera',
  'tone-mapped post-processing',
];
const SUBJECTS = [
  'wide line',
  'mesh in a bundle',
  'moving instance among thousands',
  'instance with its own morph',
  'single instance of a batch',
];
// What is the same code for each renderer is tried with one.
const CASES = {
  WebGLRenderer: {
    styles: STYLES,
    subjects: [
      ...SUBJECTS,
      'sprite of constant size',
      'skinned mesh',
      'single instance',
      'line of a width in the world',
      'cloud of large points',
      'cloud of points of constant size',
    ],
  },
  WebGPURenderer: {
    styles: STYLES.filter((style) => style !== 'orthographic'),
    subjects: SUBJECTS,
  },
  'WebGPURenderer on WebGL': { styles: ['plain', 'split screen'], subjects: ['wide line'] },
};

async function expectScreenColors(style, look) {
  const { isolated, full } = await game('compare', style, look);
  expect(shareThatDiffers(isolated, full)).toBeLessThan(0.01);
}

/** The share of pixels in which two isolated shots differ by more than rounding. */
function difference(one, other) {
  const [a, b] = [one, other].map(pictureOf);
  expect([a.width, a.height]).toEqual([b.width, b.height]);
  return a.data.filter((value, i) => Math.abs(value - b.data[i]) > 2).length / a.data.length;
}

describe.each(KINDS)('%s', (kind) => {
  beforeAll(() => game('start', kind));

  test.each(rowsHere(CASES[kind].styles, /plain|post-processing/))(
    '%s: light, shadow, fog and tone mapping are those of the screen',
    (style) => expectScreenColors(style, 'lit'),
  );

  test.each(rowsHere(CASES[kind].subjects, /wide line|large points/))(
    'isolates a %s, and leaves the next frame as it was',
    async (name) => {
      const { isolated, full, next } = await game('subject', name);
      const places = (result, test) =>
        new Set(
          [...pixelsOf(result)].filter(({ color }) => test(color)).map(({ x, y }) => `${x},${y}`),
        );
      const onScreen = places(full, ([red]) => red > 4);
      const alone = places(isolated, ([, , , alpha]) => alpha > 0);
      expect(onScreen.size).toBeGreaterThan(30);
      expect([...alone].filter((place) => !onScreen.has(place)).length).toBeLessThan(4);
      expect([...onScreen].filter((place) => !alone.has(place)).length).toBeLessThan(4);
      expect(places(isolated, ([, green]) => green > 4).size).toBe(0);
      expect(Buffer.compare(pictureOf(next).data, pictureOf(full).data)).toBe(0);
    },
  );

  test('an entity is whole where the edge of the screen cuts it', async () => {
    const [middle, corner] = await game('atEdge');
    expect(Math.max(corner.shot.region.x, corner.shot.region.y)).toBeLessThan(-20);
    expect(difference(middle, corner)).toBeLessThan(0.005);
  });

  test.each(rowsHere(['plain', 'post-processing'], /plain/))(
    '%s: the game goes on as it would have',
    async (style) => {
      const without = await game('history', style, false);
      expect(new Set(without.map(([picture]) => picture)).size).toBe(3);
      expect(await game('history', style, true)).toEqual(without);
    },
  );

  test('targets are used again, and freed on close', async () => {
    expectTargetsReused(await game('resources', 'post-processing'));
  });

  // The rest does not depend on which back end a WebGPURenderer has.
  if (kind.endsWith('on WebGL')) return;

  test('a material may decline tone mapping', () => expectScreenColors('plain', 'not tone-mapped'));

  test('a translucent material stays so', async () => {
    const { isolated } = await game('compare', 'plain', 'translucent');
    const { data, width, height } = pictureOf(isolated);
    const [red, , blue, alpha] = data.subarray(((height >> 1) * width + (width >> 1)) * 4);
    expect(Math.abs(alpha - 127.5)).toBeLessThan(1);
    expect(blue).toBeGreaterThan(Math.max(red, 200));
  });

  // The rest does not depend on the browser.
  if (!inChromium) return;

  test('pose and view are those of the frame, though the game has moved on', async () => {
    const [still, ...later] = await game('movedAfterDrawing');
    expect(later.map((shot) => difference(still, shot))).toEqual([0, 0]);
  });

  test('over all features, the frames after shots are those without', async () => {
    const without = await game('features', false);
    expect(new Set(without.seen.map(([picture]) => picture)).size).toBe(3);
    expect(await game('features', true)).toEqual(without);
  });

  test('a callback that throws fails the shot, and not the game', async () => {
    const { error, before, after } = await game('throwingAlone');
    expect(error).toMatch(/planted bug/);
    expect(Buffer.compare(pictureOf(after).data, pictureOf(before).data)).toBe(0);
  });
});

test('a WebGLRenderer with an output buffer has its own colours', async () => {
  await game('start', 'WebGLRenderer', { outputBufferType: HalfFloatType });
  await expectScreenColors('plain', 'lit');
});

test.each(KINDS)('%s: smoothed edges have no fringe', async (kind) => {
  await game('start', kind, { antialias: true });
  expectNoFringe((await game('compare', 'plain', 'white')).isolated);
});
