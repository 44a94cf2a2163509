import { inChromium, inWebKit, pixelAt, rowsHere } from '@ringshot/testkit';
import { pictureOf } from '@ringshot/testkit/engines/pictures';
import { describe, expect, test } from 'vitest';
import { ENGINES, isMain, openPage } from './engines';

const game = await openPage();
const looks = { WEBGL: await game('looks', 'WEBGL'), CANVAS: await game('looks', 'CANVAS') };
const BACKGROUND = [0, 0, 64];

/** Lays the isolated shot on the game's background, and compares that with the whole screen. */
function compare(screen, { dx, dy, ...result }, tolerance) {
  const alone = pictureOf(result);
  const { x, y } = result.shot.region;
  const counts = { drawn: 0, unequal: 0 };
  for (let row = 0; row < screen.height; row++) {
    for (let column = 0; column < screen.width; column++) {
      const [across, down] = [column + dx - x, row + dy - y];
      const isInside = across >= 0 && down >= 0 && across < alone.width && down < alone.height;
      const from = isInside ? (down * alone.width + across) * 4 : 0;
      const alpha = isInside ? alone.data[from + 3] / 255 : 0;
      const at = (row * screen.width + column) * 4;
      const differs = (under, i) =>
        Math.abs(alone.data[from + i] * alpha + under * (1 - alpha) - screen.data[at + i]) >
        tolerance;
      if (alpha > 0) counts.drawn++;
      if (BACKGROUND.some(differs)) counts.unequal++;
    }
  }
  return { ...counts, cornerAlpha: alone.data[3] };
}

/** The looks whose drawing differs by version or by renderer. */
const VARIES = /^(camera with|mask|light|grey sprite|glowing container)/;
// 3.80 rounds positions unless it is told not to, and does so in its shaders.
const ROUNDING = [
  ['3.80', 'WEBGL'],
  ['3.80', 'CANVAS'],
];

describe.each([...ENGINES, ...(inChromium ? ROUNDING : [])])('%s on %s', (...engine) => {
  const [version, renderer] = engine;
  // Phaser 3 places its vertices with `mediump` numbers, which have only ten bits in WebKitGTK.
  const isCoarse = inWebKit && renderer === 'WEBGL' && version.includes('3');

  const varies = version === '3.80' ? /^(sprite|light|grey)/ : VARIES;
  const ownLooks = looks[renderer].filter((look) => isMain(engine) || varies.test(look));
  test.each(rowsHere(ownLooks, /^(sprite|see-through|mask$|glowing container)/))(
    'equals the screen, also across its edges: %s',
    async (look) => {
      const { screen, isolated } = await game('isolate', engine, look);
      // Up to 3.80, Phaser itself draws a preFX up to a pixel off, by an amount that varies with its place.
      const isOff = ({ dx }) =>
        dx !== 0 && /oldest 3|3\.80/.test(version) && look === 'grey sprite';
      for (const result of isolated.filter((one) => !isOff(one))) {
        // Phaser 4's glow has a grain that depends on the place on the screen.
        const tolerance = look === 'glowing container' && result.dx ? 24 : 4;
        const { drawn, unequal, cornerAlpha } = compare(pictureOf(screen), result, tolerance);
        expect(drawn).toBeGreaterThan(200);
        expect(cornerAlpha).toBe(0);
        // Once it is moved, rounding may put a pixel on the other side of an edge.
        const rounded = isCoarse ? drawn / 20 : 3;
        expect(unequal, `moved by ${result.dx}`).toBeLessThanOrEqual(result.dx ? rounded : 0);
      }
      expect(isolated[1].shot.region.x).toBeLessThan(0);
    },
  );

  test('gives all of a map that is larger than the screen', async () => {
    const map = pictureOf(await game('isolateLargeMap', engine));
    expect([map.width, map.height]).toEqual([480, 360]);
    let wrong = 0;
    for (let y = 0; y < map.height; y++) {
      for (let x = 0; x < map.width; x++) {
        const isGap = ((x >> 3) + 2 * (y >> 3)) % 5 === 1;
        if (pixelAt(map, x, y)[3] !== (isGap ? 0 : 255)) wrong++;
      }
    }
    expect(wrong).toBe(0);
  });

  if (version === '3.80') return;

  test('a redraw and shots, failed ones too, leave the next frames as they were', async () => {
    const { failures, ...without } = await game('frames', engine, false);
    expect(new Set(without.pictures).size).toBe(without.pictures.length);
    expect(await game('frames', engine, true)).toEqual({
      ...without,
      failures: [...failures, expect.stringMatching('planted bug')],
    });
  });

  test.each(isMain(engine) && inChromium ? ['ADD', 'MULTIPLY', 'SCREEN'] : ['MULTIPLY'])(
    'the blend mode %s gives its own colour',
    async (mode) => {
      const picture = pictureOf(await game('isolateBlended', engine, mode));
      expect(pixelAt(picture, 15, 10)).toEqual([255, 0, 0, 255]);
    },
  );

  if (version.startsWith('newest')) {
    test('the soft edges of a white entity are white', async () => {
      const { data } = pictureOf(await game('isolateSmoothed', engine));
      const edges = data.filter((_, i) => i % 4 === 0 && data[i + 3] > 16 && data[i + 3] < 240);
      expect(edges.length).toBeGreaterThan(30);
      expect(Math.min(...edges)).toBeGreaterThan(240);
    });
  }

  if (renderer !== 'WEBGL') return;

  test('an effect with a scroll factor of 0 stays in place; Phaser 4 cuts it at the edge', async () => {
    const result = await game('isolateFixed', engine);
    const { x, y } = result.shot.region;
    const at = (column) => pixelAt(pictureOf(result), column - x, 80 - y);
    expect([at(1), at(18)]).toEqual(Array(2).fill([255, 0, 0, 255]));
    expect(at(-5)[3]).toBe(version.endsWith('4') ? 0 : 255);
  });

  test("a region past the GPU's limit is refused", async () => {
    await expect(game('isolateTooLarge', engine)).rejects.toThrow(/This GPU's limit is/);
  });

  test('targets are reused, and freed by close()', async () => {
    const { first, later, closed } = await game('targets', engine);
    expect(first.live).toBe(4);
    expect(later).toEqual(first);
    expect(closed.live).toBe(0);
  });

  const events = isMain(engine) ? ['a resize', 'a lost context'] : ['a resize'];
  test.each(events)('gives the same picture after %s', async (event) => {
    const [before, after] = (await game('isolateAfter', engine, event)).map(pictureOf);
    expect(pixelAt(before, 30, 40)).toEqual([255, 0, 0, 255]);
    // The colour of a pixel counts as much as it shows.
    const shown = ({ data }) =>
      Array.from(data, (v, i) => (i % 4 < 3 ? (v * data[i | 3]) / 255 : v));
    const expected = shown(before);
    expect(Math.max(...shown(after).map((v, i) => Math.abs(v - expected[i])))).toBeLessThan(
      isCoarse ? 12 : 3,
    );
  });
});
