import { phaserAdapter } from '@ringshot/phaser';
import { inChromium, pixelAt, rowsHere } from '@ringshot/testkit';
import { expectTightCrop } from '@ringshot/testkit/engines/expect-crop';
import { pictureOf } from '@ringshot/testkit/engines/pictures';
import { describe, expect, test } from 'vitest';
import { ENGINES, isMain, openPage } from './engines';

const game = await openPage();
const RED = [255, 0, 0, 255];
const cornerOf = (result) => pixelAt(pictureOf(result), 4, 4);

const STOPPED = [...ENGINES.filter(isMain), ['newest 4', 'CANVAS'], ['oldest 3', 'WEBGL']];

describe.each(rowsHere(STOPPED, /newest/))('%s on %s', (...engine) => {
  const stops = [
    ['paused', false],
    ['paused', true],
    ['asleep', false],
  ];
  test.each(isMain(engine) && inChromium ? stops : stops.slice(0, 1))(
    'a game that is %s is drawn, not advanced (asked before: %s)',
    async (how, requestFirst) => {
      const { shotsTaken, before, after, resumed } = await game(
        'stopped',
        engine,
        how,
        requestFirst,
      );
      for (const both of shotsTaken) expectTightCrop(both);
      expect(pictureOf(shotsTaken[1].full)).toEqual(pictureOf(shotsTaken[0].full));
      expect(after).toEqual(before);
      expect(resumed[2], 'the camera follows again').toBeGreaterThan(before[2]);
    },
  );

  // The rest does not depend on the browser.
  if (!inChromium) return;

  if (isMain(engine)) {
    test('close() removes its listeners', async () => {
      const [before, after] = await game('listenersAfterClose', engine);
      expect(after).toEqual(before);
    });
  }

  test('closes after the game is destroyed', async () => {
    const result = await game('closeAfterDestroy', engine);
    expect(result).toMatchObject({ ok: true, error: expect.stringMatching(/^closed/) });
  });
});

describe.each([
  ['newest 3', 'CANVAS'],
  ['newest 4', 'WEBGL'],
])('%s on %s', (...engine) => {
  test('a paused game that never clears is not drawn over', async () => {
    const [playing, paused] = (await game('pausedWithTrails', engine)).map(cornerOf);
    expect(playing[0]).toBeGreaterThan(100);
    expect(paused).toEqual(playing);
  });

  test('a frame cap gives no black shot', async () => {
    expect((await game('capped', engine)).map(cornerOf)).toEqual(Array(12).fill(RED));
  });
});

test("a shot holds what the game's own postrender listener draws", async () => {
  expect(cornerOf(await game('paintedOver', ['newest 4', 'CANVAS']))).toEqual(RED);
});

test.each(
  rowsHere(
    [
      ['oldest 3', 'while the page loads', 'AUTO'],
      ['newest 3', 'after the constructor', 'AUTO'],
      ['newest 3', 'while the page loads', 'CANVAS'],
      ['newest 4', 'in create()', 'AUTO'],
      ['newest 4', 'while the page loads', 'AUTO'],
    ],
    /newest 4.*while the page loads/,
  ),
)('%s can be set up %s, with %s', async (version, when, renderer) => {
  const result = await game('setUp', [version, renderer], when);
  expect(result.wasBooted).toBe(when !== 'while the page loads');
  expect(result.webgl).toBe(renderer === 'AUTO');
  expect(cornerOf(result)).toEqual(RED);
});

test('an option, of which it has none, gives one warning', async () => {
  expect(await game('withOption', ['newest 4', 'CANVAS'])).toEqual([
    '[ringshot] phaserAdapter: The option camera is ignored here.',
  ]);
});

test('a headless game is refused', async () => {
  await expect(game('headless', 'newest 4')).rejects.toThrow(/HEADLESS game draws nothing/);
});

test('it can be imported on a server, and names what it needs', () => {
  expect(() => phaserAdapter(undefined)).toThrow(/needs a Phaser\.Game/);
});
