import { here, inChromium, pixelAt, rowsHere } from '@ringshot/testkit';
import { openGame } from '@ringshot/testkit/engines/open-game';
import { pixelsOf } from '@ringshot/testkit/engines/pictures';
import { describe, expect, test } from 'vitest';
import { decode, expectAsOnScreen } from './expect-as-on-screen';
import { expectNoHarm } from './expect-no-harm';
import { LOOKS } from './looks';
import { SUBJECTS } from './subjects';

const game = await openGame(new URL('./page.ts', import.meta.url));

/** The colours of all pixels that show, without their alpha. */
function colours({ data }) {
  const pixels = Array.from({ length: data.length / 4 }, (_, i) => data.subarray(i * 4, i * 4 + 4));
  return new Set(pixels.filter((pixel) => pixel[3]).map((pixel) => `${pixel.subarray(0, 3)}`));
}

describe.each(here(['WebGL 2', 'WebGPU']))('%s', (kind) => {
  // Which meshes are drawn, and in which pose, is settled before either API has a say.
  const isOwnRow = (name) =>
    kind === 'WebGL 2' || /^(instance|skinned|.*pipeline|two half|a split)/.test(name);
  const subjects = Object.keys(SUBJECTS).filter(
    (name) => name !== 'thin instance' && isOwnRow(name),
  );
  test.each(rowsHere(subjects, /^(group|skinned mesh)$/))(
    'isolates with no dark fringe: %s',
    async (subject) => {
      const result = await game('alone', kind, { subject });
      expectAsOnScreen(result);
      expect(colours(decode(result.alone))).toEqual(new Set(['255,0,0']));
    },
  );

  test.each(rowsHere(Object.keys(LOOKS).filter(isOwnRow), /pipeline|two half/))(
    'has the colours of the screen with %s',
    async (look) => {
      expectAsOnScreen(await game('alone', kind, { look }));
    },
  );

  test.each(
    rowsHere(
      [
        { subject: 'instance', features: ['glow', 'shadows', 'particles'] },
        { subject: 'thin instance', style: 'a split screen', features: ['highlight'] },
        { subject: 'skinned mesh', look: 'tone mapping in a pipeline' },
        {
          subject: 'group',
          look: 'two half-clear layers',
          features: ['order-independent transparency'],
        },
        { subject: 'instance', features: ['motion blur'], drawsAgain: false },
        { subject: 'mesh skinned on the CPU', features: ['occlusion queries'] },
      ],
      /"skinned mesh"/,
    ),
  )('changes no frame, even if it fails, and counts as none: %j', async (setUp) => {
    await expectNoHarm(game, kind, setUp);
  });

  // The rest does not depend on the browser.
  if (!inChromium) return;

  test('isolates one thin instance from those beside it', async () => {
    const { alone, screen } = await game('alone', kind, { subject: 'thin instance', padding: 40 });
    expect(alone.shot.width).toBeGreaterThan(80);
    expect(colours(decode(alone))).toEqual(new Set(['255,0,0']));
    expect(colours(decode(screen))).toContain('0,255,0');
  });

  test.each(['a split screen', 'hardware scaling up', 'a right-handed scene'].filter(isOwnRow))(
    'isolates with %s',
    async (style) => expectAsOnScreen(await game('alone', kind, { subject: 'group', style })),
  );

  test("holds what the screen's edge cuts off", async () => {
    const result = await game('atTheEdge', kind);
    expect(result.alone.shot.region.x).toBeLessThan(-10);
    expectAsOnScreen(result, 120);
  });

  test('shows the pose that was drawn, not what moved after scene.render()', async () => {
    expectAsOnScreen(await game('aloneAndMoved', kind));
  });

  test('two entities of one frame each get their own picture', async () => {
    const result = await game('twoInAFrame', kind);
    expectAsOnScreen(result);
    const wall = decode(result.wall);
    const [red, green, , alpha] = pixelAt(wall, wall.width >> 1, wall.height >> 1);
    expect([red, green >> 1, alpha]).toEqual([0, expect.toBeOneOf([63, 64]), 255]);
  });

  test.each([
    ['a greased line in pixels', 20],
    ['a greased line in units', 20],
    ['edges', 20],
    // The region is larger than the viewport, and the entity lies across four tiles.
    ['edges', 130],
  ])('is as wide as on screen: %s, with a padding of %i', async (width, padding) => {
    const { alone, screen } = await game('wide', kind, width, padding);
    const red = (result) =>
      [...pixelsOf(result)].filter(({ color }) => (color[0] * color[3]) / 255 > 100);
    const [isolated, shown] = [red(alone), red(screen)];
    const onScreen = new Set(shown.map(({ x, y }) => `${x},${y}`));
    expect(shown.length).toBeGreaterThan(100);
    expect(Math.abs(isolated.length / shown.length - 1)).toBeLessThan(0.1);
    const inPlace = isolated.filter(({ x, y }) => onScreen.has(`${x},${y}`));
    expect(inPlace.length / shown.length).toBeGreaterThan(0.9);
  });

  test("leaves out the screen's vignette", async () => {
    expect(colours(decode(await game('withVignette', kind)))).toEqual(new Set(['255,0,0']));
  });

  test('goes on in the next scene when the first is disposed', async () => {
    expectAsOnScreen(await game('inNextScene', kind));
  });

  test('keeps one target, which close() frees', async () => {
    const { during, after } = await game('textureCounts', kind);
    expect(during[0]).toBeGreaterThan(0);
    expect([new Set(during).size, after]).toEqual([1, 0]);
  });
});

test('WebGL 1 isolates too', async () => {
  expectAsOnScreen(await game('alone', 'WebGL 1', { subject: 'group' }));
});

test("the first shot does not wait for its shader, and the game's own still finish", async () => {
  const result = await game('whileCompiling', 'WebGL 2, compiling in parallel');
  expectAsOnScreen(result);
  expect(result.wasReady).toBe(false);
});

// These do not depend on the browser.
if (inChromium) {
  const OBSTACLES = {
    'WebGL 2, frozen': /^invalid-request.*unfreezeActiveMeshes/,
    'WebGL 2, not ready': /^no-frame.*"box".*not ready/,
    'WebGPU, snapshot': /^invalid-request.*snapshotRendering/,
  };
  test.each(here(Object.keys(OBSTACLES)))('%s: the error names the cause', async (name) => {
    const [kind, obstacle] = name.split(', ');
    const { error } = await game('refused', kind, 'source of instances', obstacle);
    expect(error).toMatch(OBSTACLES[name]);
  });
}
