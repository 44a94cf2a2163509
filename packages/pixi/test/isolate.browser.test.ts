import { here, inChromium, pixelAt, rowsHere } from '@ringshot/testkit';
import { openGame } from '@ringshot/testkit/engines/open-game';
import {
  expectNoFringe,
  expectTargetsReused,
  pictureOf,
  pixelsOf,
  shareThatDiffers,
} from '@ringshot/testkit/engines/pictures';
import { beforeAll, describe, expect, test } from 'vitest';

const game = await openGame(new URL('./isolate-page.ts', import.meta.url));
const subjects = await game('subjects');
// What to leave out is the same code for each renderer. These switch targets and stencils.
const FOR_WEBGPU = [
  'masked sprite',
  'blurred sprite',
  'particle container',
  'container cached as a texture',
  'translucent sprite under a tinted ancestor',
  'sprite under a filtered stage',
];
const background = [0x30, 0x30, 0x60];

async function start(kind, options) {
  await game.reload();
  await game('start', kind, options);
}

async function expectScreenColors(subject) {
  const { isolated, full } = await game('compare', subject);
  // A blur works on a coarser grid than the screen's, which falls differently off the screen.
  const tolerance = subject.includes('blurred') ? 16 : 2;
  expect(shareThatDiffers(isolated, full, { background, tolerance })).toBeLessThan(0.01);
  return isolated;
}

describe.each(here(['webgl', 'webgpu']))('%s', (kind) => {
  beforeAll(() => start(kind));

  test.each(
    rowsHere(kind === 'webgl' ? subjects : FOR_WEBGPU, /^(masked|blurred) sprite$|translucent/),
  )('isolates a %s as the screen shows it', expectScreenColors);

  test('an entity is whole where the edge of the screen cuts it', async () => {
    const [middle, corner] = await game('atEdge');
    expect(corner.shot.region).toEqual({ x: -62, y: -62, width: 79, height: 79 });
    expect(pixelAt(pictureOf(corner), 5, 5)).toEqual([255, 255, 255, 255]);
    expect(pictureOf(corner)).toEqual(pictureOf(middle));
  });

  test('over all features, the frames after shots are those without', async () => {
    const without = await game('features', false);
    expect(new Set(without.seen).size).toBe(4);
    const { seen, errors } = await game('features', true);
    expect(errors).toEqual([]);
    expect(seen).toEqual(without.seen);
  });

  // The rest does not depend on the browser.
  if (!inChromium) return;

  test('an ancestor neither draws itself nor loses its cache', async () => {
    const { isolated, before, after } = await game('nested');
    const colors = new Set([...pixelsOf(isolated)].map(({ color }) => `${color}`));
    expect([...colors]).toEqual(['0,0,0,0', '255,128,0,255']);
    expect(after.shot.frame).toBe(before.shot.frame + 1);
    expect(Buffer.compare(pictureOf(after).data, pictureOf(before).data)).toBe(0);
  });

  test.each(['render group within a render group', 'container cached as a texture'])(
    'the game goes on as it would have: %s',
    async (subject) => {
      const without = await game('history', subject, false);
      expect(new Set(without.map(([picture]) => picture)).size).toBe(4);
      expect(await game('history', subject, true)).toEqual(without);
    },
  );

  test('a filter that throws fails the shot, and neither the game nor the next shot', async () => {
    const { error, before, after } = await game('throwingAlone');
    expect(error).toMatch(/planted bug/);
    const changes = after.map((result, i) =>
      Buffer.compare(pictureOf(result).data, pictureOf(before[i]).data),
    );
    expect(changes).toEqual([0, 0]);
  });

  test('the pose is that of the frame, though the game has moved on', async () => {
    const [still, ...later] = (await game('movedAfterDrawing')).map(pictureOf);
    expect(later).toEqual([still, still]);
  });

  test('targets are used again, and freed on close', async () => {
    expectTargetsReused(await game('resources'));
  });

  test('the element of a DOMContainer stays in its place', async () => {
    const [before, after] = await game('withElement');
    expect(before).toMatch(/36, 40/);
    expect(after).toBe(before);
  });
});

test.each(here(['webgl', 'webgpu']))('%s: smoothed edges have no dark fringe', async (kind) => {
  await start(kind, { antialias: true });
  expectNoFringe((await game('compare', 'smoothed circle')).isolated);
});

test.each(here(['webgpu']))('%s: a mask that only the shot draws leaves no trace', async (kind) => {
  await start(kind);
  const subject = 'masked sprite within a cache';
  expect(await game('history', subject, true)).toEqual(await game('history', subject, false));
});

// A WebGPU device draws 8,192 pixels a side by default, while WebGL's limit differs between GPUs.
test.each(here(['webgpu']))('%s: an entity past the limit of the GPU is refused', async (kind) => {
  await start(kind, { width: 6000, height: 8, resolution: 1 });
  expect((await game('tooLarge')).error).toMatch(/^too-large.*this GPU/);
});

test.each(
  rowsHere(
    [{ useBackBuffer: true }, { multiView: true }, { preferWebGLVersion: 1 }],
    /WebGLVersion/,
  ),
)('isolates with %o', async (options) => {
  await start('webgl', options);
  await expectScreenColors('masked sprite');
  expect(await game('history', 'sprite', true)).toEqual(await game('history', 'sprite', false));
});
