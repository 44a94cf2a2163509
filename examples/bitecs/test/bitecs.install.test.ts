import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { hasComponent } from 'bitecs';
import { createArena, Dead, Position, SpecialMoveActive, step } from 'example-bitecs/game';
import { colour, findPixels, runInBrowser, savedShot } from 'example-kit/test';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';

// In this game the hero casts the nova unhurt within a second, and dies within three.
const SEED = 11;
const isHat = colour(0x4078ff);
const meanX = (pixels) => pixels.reduce((sum, { x }) => sum + x + 0.5, 0) / pixels.length;

/** Plays the rules alone until the hero gains a component. */
function whenHeroGains(component) {
  const world = createArena(SEED);
  while (!hasComponent(world, world.hero, component) && world.frame < 2000) step(world);
  return { frame: world.frame, ...Position[world.hero] };
}

let run;
beforeAll(async () => {
  run = await runInBrowser('bitecs', SEED);
});
afterAll(() => run?.close());

test('saves the hero in the frame in which the special move begins', async () => {
  const shot = await savedShot(run.output, 'hero');
  const hero = whenHeroGains(SpecialMoveActive);
  expect(shot.frame).toBe(hero.frame);
  expect(Math.abs(shot.region.x + meanX(findPixels(shot, isHat)) - hero.x)).toBeLessThan(1);
  // The nova is a child of the hero, and starts 130 pixels wide. The padding is in CSS pixels.
  expect(shot.width - (130 + 2 * 40)).toBeOneOf([0, 1]);
});

test('saves a sheet of the hero alone, who stays at the pivot while running', async () => {
  const sheet = await savedShot(run.output, 'nova');
  // The atlas is written after the picture.
  const readAtlas = () => JSON.parse(readFileSync(sheet.path.replace(/png$/, 'json'), 'utf8'));
  const atlas = await vi.waitFor(readAtlas, 60_000);
  expect(atlas.meta.image).toBe(basename(sheet.path));
  expect(Object.keys(atlas.frames)).toHaveLength(12);

  const hats = findPixels(sheet, isHat);
  // The floor would be opaque, and so would a slime. Only the hero and the nova's rim are.
  const opaque = sheet.data.filter((byte, index) => index % 4 === 3 && byte === 255);
  expect(opaque.length / (sheet.width * sheet.height)).toBeLessThan(0.1);
  for (const { frame, spriteSourceSize, sourceSize, pivot } of Object.values(atlas.frames)) {
    const within = ({ x, y }) =>
      x >= frame.x && x < frame.x + frame.w && y >= frame.y && y < frame.y + frame.h;
    const hat = meanX(hats.filter(within)) - frame.x + spriteSourceSize.x;
    expect(Math.abs(hat - pivot.x * sourceSize.w)).toBeLessThan(1);
  }
});

test('saves the ten seconds before a death, and a moment after', async () => {
  const { path, clip } = await savedShot(run.output, 'deaths');
  await run.stopGame();
  const death = whenHeroGains(Dead).frame;
  const before = clip.frames.findLastIndex((frame) => frame < death);
  // A game that is younger than that has all of its past in the replay.
  expect(clip.times[before] >= 10_000 || clip.frames[0] <= 2).toBe(true);
  expect(clip.frames.at(-1)).toBeGreaterThan(death);

  const decode = ['-v', 'fatal', '-i', path, '-vsync', '0', '-pix_fmt', 'rgba'];
  const raw = execFileSync('ffmpeg', [...decode, '-f', 'rawvideo', '-'], { maxBuffer: 2 ** 29 });
  const size = 480 * 270 * 4;
  expect(raw.length / size).toBe(clip.frames.length);
  const isBlue = (data, at) =>
    at % 4 === 2 && data[at] > 200 && data[at - 2] < 110 && data[at - 1] < 150;
  const hatIn = (data) => data.filter((_, at) => isBlue(data, at)).length;
  expect(hatIn(raw.subarray(0, size))).toBeGreaterThan(10);
  expect(hatIn(raw.subarray(-size))).toBe(0);
  expect(run.errors).toEqual([]);
});

test('links to the gallery, which shows the shots', async () => {
  await savedShot(run.output, 'hero');
  const [gallery] = await Promise.all([run.page.waitForEvent('popup'), run.page.click('a')]);
  const picture = gallery.locator('img').first();
  await expect
    .poll(() => picture.evaluate((image) => image.naturalWidth), { timeout: 60_000 })
    .toBeGreaterThan(0);
  await gallery.close();
});

test('says so where there is no WebGPU', async () => {
  const page = await run.browser.newPage();
  await page.addInitScript(() => delete Navigator.prototype.gpu);
  await page.goto(run.page.url());
  expect(await page.getByRole('alert').textContent()).toContain('needs WebGPU');
});
