import { here, inChromium, inFirefox, inWebKit } from '@ringshot/testkit';
import { firstPixel } from '@ringshot/testkit/page/pixels';
import { useBrowser } from '@ringshot/testkit/page/use-browser';
import { describe, expect, test } from 'vitest';

const entry = new URL('./fixtures/capped-games.ts', import.meta.url);
const browser = useBrowser({ entry, reload: true });
const BLACK = [0, 0, 0, 255];
const WIPED = here([
  ...['webgpu opaque', 'webgpu bare', 'webgpu opaque bare', 'webgl2 opaque', 'webgl2 bare'],
  ...['webgl', 'webgl opaque bare', 'phaser3', 'phaser4'],
]);
const KEPT = ['2d', '2d opaque bare', 'webgl2 preserved bare', 'webgl2 target', 'phaser4 canvas'];
// Phaser makes the same calls in every browser, and the other kinds show what each does with them.
const KINDS = [...WIPED, ...KEPT].filter((kind) => inChromium || !kind.startsWith('phaser'));

function expectSteps({ shots, warning }, count, step) {
  expect(warning).toBeUndefined();
  const reds = shots.map((shot) => firstPixel(shot)[0]);
  expect(reds).toEqual(Array.from({ length: count }, (_, at) => (reds[0] + at * step) % 256));
  return reds[0];
}

describe('a game that skips animation frames', () => {
  test('gives its latest picture to a capture from a timer, whichever frame that follows', () =>
    browser.each(
      KINDS,
      async (kind) => {
        const game = await stage.cappedGame(kind);
        const shots = stage.open(game.source);
        const results = [];
        const ask = async (region) => {
          await stage.nextTask();
          results.push(shots.capture({ region, data: game.draws }));
        };
        for (const region of [undefined, { x: 1, y: 1, width: 4, height: 4 }]) {
          for (const framesAfterDraw of [0, 1, 2]) {
            await stage.drawsPass(game, 1);
            await stage.frames(framesAfterDraw);
            await ask(region);
            // These two join a watch that runs already, or follow one that has just ended.
            for (const next of region ? [undefined, region] : []) {
              await stage.nextFrame();
              await ask(next);
            }
            await Promise.all(results);
          }
        }
        return (await Promise.all(results)).map(stage.plain);
      },
      (shots) => {
        expect(shots).toHaveLength(12);
        for (const shot of shots) {
          const [red, green] = firstPixel(shot);
          expect([green, shot.warning]).toEqual([99, undefined]);
          // A kept picture serves at once, and a draw just before the request may still be unshown.
          expect([0, 1]).toContain((red - shot.data) & 255);
        }
      },
    ));

  test('has only its drawn frames in sequences, whenever they start, and in a replay', () =>
    browser.each(
      KINDS,
      async (kind) => {
        const game = await stage.cappedGame(kind);
        const shots = stage.open(game.source);
        const sequences = [];
        for (const every of [1, 2, 3]) {
          await stage.drawsPass(game, 1);
          await stage.frames(every);
          const { draws } = game;
          const clip = await stage.captureSequence(shots, { output: 'frames', count: 3, every });
          sequences.push({ ...stage.clipFrames(clip), every, draws });
        }
        const replay = stage.createReplay(shots, { length: 3, every: 2 });
        await stage.drawsPass(game, 9);
        const saved = await replay.save({ output: 'frames', after: 2 });
        game.pause();
        return { sequences, replay: stage.clipFrames(saved) };
      },
      ({ sequences, replay }) => {
        for (const { every, draws, ...clip } of sequences)
          expect([0, 1]).toContain((expectSteps(clip, 3, every) - draws) & 255);
        expectSteps(replay, 5, 2);
      },
    ));

  test('gets the black that it draws: for just the frame in which it asks, or always', () =>
    browser.each(
      KINDS,
      async (kind, drawingFirst) => {
        const game = await stage.cappedGame(kind);
        if (drawingFirst.includes(kind)) await stage.drawsPass(game, 1);
        const shots = stage.open(game.source);
        const once = await new Promise((resolve) => {
          game.onUpdate = () => {
            game.color = [0, 0, 0, 255];
            resolve(shots.capture());
            game.onUpdate = () => {
              game.color = undefined;
            };
          };
        });
        Object.assign(game, { onUpdate: undefined, color: [0, 0, 0, 255] });
        await stage.drawsPass(game, 2);
        const always = await stage.open(game.source).capture();
        game.pause();
        return [once, always].map(stage.plain);
      },
      (shots) => {
        expect(shots.map(firstPixel)).toEqual([BLACK, BLACK]);
        expect(shots[0].warning).toBeUndefined();
      },
      // If the very first picture of these is black, they look like a canvas that is not drawn on.
      KINDS.filter(
        (kind) => kind === '2d opaque bare' || (inWebKit && /(opaque|preserved) bare/.test(kind)),
      ),
    ));

  test('paused, gives its picture where the canvas keeps that, and otherwise no-frame', () =>
    browser.each(
      KINDS,
      async (kind, kept) => {
        const game = await stage.cappedGame(kind);
        const frameTimeout = kept.includes(kind) ? 60_000 : 100;
        const open = () => stage.open(game.source, { limits: { frameTimeout } });
        const used = open();
        const off = used.on('frame', () => {});
        await stage.drawsPass(game, 2);
        off();
        game.pause();
        await stage.frames(3);
        const region = { x: 1, y: 1, width: 4, height: 4 };
        const asked = [used.capture(), open().capture(), open().capture({ region })];
        return { results: (await Promise.all(asked)).map(stage.plain), draws: game.draws };
      },
      ({ results, draws }, kind) => {
        for (const result of results) {
          if (KEPT.includes(kind)) expect(firstPixel(result)).toEqual([draws % 256, 99, 0, 255]);
          else
            expect(result).toMatchObject({
              code: 'no-frame',
              message: expect.stringMatching(/paused.*redraw/),
            });
        }
      },
      KEPT,
    ));
});

test('a game that clears while it loads, and then draws only through an extension, gives every frame', () =>
  browser.each(
    [
      ...['webgl', 'webgl opaque bare buffer', 'webgl bound capped', 'webgl preserved capped'],
      // Firefox has no WEBGL_multi_draw.
      ...(inFirefox ? [] : ['webgl2 multi', 'webgl2 multi target capped']),
    ],
    async (kind) => {
      const game = await stage.extensionGame(kind);
      const shots = stage.open(game.source);
      await stage.drawsPass(game, 1);
      const sequence = stage.captureSequence(shots, { output: 'frames', count: 7 });
      await stage.drawsPass(game, 3);
      game.loading = false;
      const clips = [await sequence];
      const replay = stage.createReplay(shots, { length: 2, every: 2 });
      await stage.drawsPass(game, 6);
      clips.push(await replay.save({ output: 'frames', after: 1 }));
      return clips.map(stage.clipFrames);
    },
    ([sequence, replay]) => {
      expectSteps(sequence, 7, 1);
      expectSteps(replay, 3, 2);
    },
  ));

test('a game that goes on with no call on its context at all is found by its pixels', async () => {
  const shot = await browser.run(async () => {
    const game = await stage.extensionGame('webgl still');
    const shots = stage.open(game.source);
    shots.on('frame', () => {});
    await stage.drawsPass(game, 3);
    game.loading = false;
    await stage.nextTask();
    const first = await shots.capture();
    const clip = await stage.captureSequence(shots, { output: 'frames', count: 3 });
    return { first: stage.plain(first), clip: stage.clipFrames(clip) };
  });
  expect(firstPixel(shot.first)).toEqual([7, 99, 0, 255]);
  const frames = shot.clip.shots.map(({ frame }) => frame - shot.clip.shots[0].frame);
  expect([expectSteps(shot.clip, 3, 0), frames]).toEqual([7, [0, 1, 2]]);
});

test('drawing to a framebuffer of its own does not count as a frame', async () => {
  const clip = await browser.run(async () => {
    const game = await stage.cappedGame('webgl2 opaque');
    const shadowMap = await stage.makeSurface('webgl2 target', { canvas: game.canvas });
    game.afterFrame = () => shadowMap.paint([1, 2, 3, 255]);
    const shots = stage.open(game.source);
    return stage.clipFrames(await stage.captureSequence(shots, { output: 'frames', count: 5 }));
  });
  expectSteps(clip, 5, 1);
});

test('a game that keeps its own references to the draw methods is judged by its pixels', async () => {
  const { clip, shot } = await browser.run(async () => {
    const { gl, canvas } = await stage.makeSurface('webgl2', { attributes: { alpha: false } });
    const clear = gl.clear.bind(gl);
    stage.animate((frame) => {
      if (frame % 3) return;
      gl.clearColor(((frame / 3) % 256) / 255, 99 / 255, 0, 1);
      clear(gl.COLOR_BUFFER_BIT);
    });
    const shots = stage.open(canvas);
    const clip = await stage.captureSequence(shots, { output: 'frames', count: 4, every: 2 });
    return { clip: stage.clipFrames(clip), shot: stage.plain(await shots.capture()) };
  });
  expectSteps(clip, 4, 2);
  expect(firstPixel(shot)[1]).toBe(99);
});

test('a still 2D canvas gives an empty region, and a sequence of its one picture', async () => {
  const { empty, clip } = await browser.run(async () => {
    const { canvas, paint } = await stage.makeSurface('2d');
    paint([0, 0, 0, 0], [[20, 20, 5, 5, [7, 0, 0, 255]]]);
    const shots = stage.open(canvas);
    const empty = await shots.capture({ region: { x: 0, y: 0, width: 5, height: 5 } });
    const region = { x: 20, y: 20, width: 5, height: 5 };
    const clip = await stage.captureSequence(shots, { output: 'frames', count: 3, region });
    return { empty: stage.plain(empty), clip: stage.clipFrames(clip) };
  });
  expect(firstPixel(empty)).toEqual([0, 0, 0, 0]);
  expect(expectSteps(clip, 3, 0)).toBe(7);
});

test('the hotkey of a Phaser game capped at 30 frames a second never saves black', async () => {
  await browser.run(async () => {
    globalThis.shots = stage.open((await stage.cappedGame('phaser4')).source, { hotkey: 'F9' });
  });
  for (let press = 0; press < 6; press++) {
    await browser.run((count) => stage.frames(count), press % 3);
    await browser.tab.page.keyboard.press('F9');
  }
  const saved = await browser.run(async () => {
    await stage.until(() => shots.saved.length === 6);
    return shots.saved.map((shot) => stage.plain({ shot }));
  });
  expect(saved.map((shot) => firstPixel(shot)[1])).toEqual(Array(6).fill(99));
});
