import {
  colour,
  expectEntityShot,
  findPixels,
  hotkeyShot,
  runInBrowser,
  savedShot,
} from 'example-kit/test';
import { createGame } from 'example-loop/game';
import { afterAll, beforeAll, expect, test } from 'vitest';

const isPlane = colour(0x19c2b4);

/** Plays the rules alone, with no canvas, up to the first stunt. */
function firstStunt(seed) {
  const game = createGame(undefined, seed);
  let reached = false;
  game.stunt.listen(() => {
    reached = true;
  });
  while (!reached && game.frame < 1000) game.step();
  return game;
}

let run;
beforeAll(async () => {
  run = await runInBrowser('loop');
});
afterAll(() => run?.close());

test('a seed decides the game', () => {
  expect(firstStunt(2).plane).toEqual(firstStunt(2).plane);
  expect(firstStunt(2).plane).not.toEqual(firstStunt(3).plane);
});

test('saves the frame of a stunt, and the plane in it', async () => {
  const crop = await savedShot(run.output, 'plane');
  expectEntityShot(crop, await savedShot(run.output, 'stunts'), isPlane);

  const { frame, plane } = firstStunt(1);
  expect(crop.frame).toBe(frame);
  expect(Math.abs(crop.region.x + crop.width / 2 - plane.x)).toBeLessThan(1);
  expect(Math.abs(crop.region.y + crop.height / 2 - plane.y)).toBeLessThan(1);
});

test('saves the HUD, which is HTML, where the page shows it', async () => {
  const hud = findPixels(await savedShot(run.output, 'stunts'), colour(0x3d2a8c));
  // The page shows the canvas at half of its size, and the HUD 12 pixels from its corner.
  const corner = hud.filter(({ x, y }) => x >= 24 && x < 200 && y > 460 && y < 540 - 24);
  expect(corner.length).toBeGreaterThan(4000);
});

test('the keyboard takes over', async () => {
  await run.page.keyboard.down('ArrowRight');
  const tail = async () =>
    Math.min(...findPixels(await hotkeyShot(run), isPlane).map(({ x }) => x));
  // The autopilot keeps the plane's centre at 300.
  await expect.poll(tail, { timeout: 100_000 }).toBeGreaterThan(310);
  expect(run.errors).toEqual([]);
});
