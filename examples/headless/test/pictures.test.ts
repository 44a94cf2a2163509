// Picture tests, as docs/testing.md describes them. The game has a fixed step and a seed, and draws
// no text. Its canvas is drawn on the CPU by a library that the lockfile pins.
import '@ringshot/compare/vitest';
import { createCanvas } from '@napi-rs/canvas';
import { compareShots } from '@ringshot/compare';
import { loopAdapter } from '@ringshot/loop';
import { createGame, drawPlane, HEIGHT, type Plane, WIDTH } from 'example-loop/game';
import { createScreenshots } from 'ringshot';
import { expect, onTestFinished, test } from 'vitest';

const SEED = 1;

/** Plays a new game up to `frame`. `draw()` then draws that frame, for the shots that wait. */
function playTo(frame: number) {
  const context = createCanvas(WIDTH, HEIGHT).getContext('2d');
  const game = createGame(context, SEED);
  const adapter = loopAdapter({
    source: context,
    draw: game.draw,
    bounds: (plane: Plane) => ({ size: [plane.width, plane.height], rotation: plane.angle }),
    drawEntity: (_, pen) => drawPlane(pen, game),
  });
  // A config of its own keeps out screenshots.toml, with its burn-in and its folder.
  const shots = createScreenshots(adapter, { config: { autoSave: false } });
  onTestFinished(() => shots.close());
  while (game.frame < frame) game.step();
  return { game, shots, draw: adapter.draw };
}

function shootFrame(frame: number) {
  const { shots, draw } = playTo(frame);
  const result = shots.capture();
  draw();
  return result;
}

function shootPlane(frame: number) {
  const { game, shots, draw } = playTo(frame);
  const result = shots.captureEntity(game.plane, { isolate: true });
  draw();
  return result;
}

test('frame 165 shows the plane climbing out of its third ring', async () => {
  await expect(await shootFrame(165)).toMatchShot('frame 165');
});

test('the plane alone, in that frame', async () => {
  await expect(await shootPlane(165)).toMatchShot('plane');
});

test.each([
  ['frame', shootFrame],
  ['plane', shootPlane],
])('the %s is the same in every game, and another one frame later', async (_, shoot) => {
  const shot = await shoot(165);
  expect((await compareShots(shot, await shoot(165), { tolerance: 0 })).differing).toBe(0);
  expect((await compareShots(shot, await shoot(166))).share).toBeGreaterThan(0.01);
});
