import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { captureSequence } from '@ringshot/clips';
import { decodePng, launchBrowser, scratchFolder, servePage } from '@ringshot/testkit';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { BACKDROP, POSES, STAGE, startWalker } from './fixtures/walker';

const routes = {};
let site;
let browser;
beforeAll(async () => {
  site = await servePage(new URL('./fixtures/players.ts', import.meta.url), { routes });
  browser = await launchBrowser();
});
afterAll(() => Promise.all([browser?.close(), site?.close()]));

/** Saves a sheet of the walker to disk, and serves its two files as they are. */
async function ship(key, colour) {
  const { shots, walker, play } = startWalker({ colour, config: { outputDir: scratchFolder() } });
  const clip = captureSequence(shots, {
    entity: walker,
    isolate: true,
    count: POSES.length,
    key,
    description: 'walk',
    output: 'sprite-sheet',
  });
  const frames = await play();
  const { path } = (await clip).shot;
  const [png, json] = [path, path.replace(/png$/, 'json')].map((file) => {
    const url = `/${key}/${basename(file)}`;
    routes[url] = readFileSync(file);
    return url;
  });
  return { files: { png, json }, frames, places: frames.map(({ x, y }) => ({ x, y })) };
}

async function show(player, ...args) {
  const tab = await browser.open(site.url);
  const call = (name, ...rest) => game[name](...rest);
  const pictures = await tab.run(call, player, ...args, STAGE, BACKDROP);
  await tab.page.close();
  expect(tab.errors).toEqual([]);
  return pictures;
}

/** Blending a half-clear pixel may round either way. */
function expectSame(pictures, frames) {
  expect(pictures).toHaveLength(frames.length);
  for (const [index, { screen }] of frames.entries()) {
    const played = decodePng(Buffer.from(pictures[index], 'base64')).data;
    const gaps = decodePng(screen).data.map((byte, at) => Math.abs(byte - played[at]));
    expect(Math.max(...gaps), `frame ${index}`).toBeLessThanOrEqual(1);
  }
}

test.each(['PixiJS', 'Phaser'])('%s plays a packed sheet as the game drew it', async (engine) => {
  const { files, frames, places } = await ship('hero', '#f80');
  expectSame(await show(engine, files, places), frames);
});

test("PixiJS's cache keeps apart two sheets with one description", async () => {
  const [hero, orc] = [await ship('hero', '#f80'), await ship('orc', '#0a3')];
  const pictures = await show('byName', [hero.files, orc.files], hero.places[0]);
  expectSame(pictures, [hero.frames[0], orc.frames[0]]);
});
