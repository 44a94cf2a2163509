import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodePng, launchChromium, pixelAt, scratchFolder } from '@ringshot/testkit';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { root } from '../src/workspace';
import {
  CLASSIC_PAGE,
  expectClips,
  expectPicture,
  expectShots,
  openGame,
  pageFor,
  serveFolder,
  writeGame,
} from './support/browser-game';
import { withEsbuild, withWebpack } from './support/bundlers';
import { gameProject } from './support/projects';

const FACADE = { ringshot: 'createScreenshots', '@ringshot/storage': 'browserSink' };
const EXTENSIONS = { '@ringshot/loop': 'loopAdapter', '@ringshot/clips': 'captureSequence' };

let browser;
let project;
beforeAll(async () => {
  [browser, project] = await Promise.all([launchChromium(), gameProject()]);
  expect(existsSync(join(project, 'node_modules/mediabunny'))).toBe(false);
});
afterAll(() => browser?.close());

const open = async (folder, headers) => openGame(browser, await serveFolder(folder, headers));

function gameIn(name, imports, page = CLASSIC_PAGE) {
  writeGame(join(project, name), imports, page);
  return join(project, name);
}

describe('webpack', () => {
  test('bundles the facade with no settings', async () => {
    const folder = gameIn('webpack', FACADE);
    expect(await withWebpack(folder)).toEqual([]);
    await expectShots(await open(folder));
  });

  test('only warns that mediabunny is absent', async () => {
    const folder = gameIn('webpack-clips', { ...FACADE, ...EXTENSIONS });
    const complaints = await withWebpack(folder, { mode: 'development' });
    expect(complaints).toEqual([expect.stringMatching(/^warning: .*resolve 'mediabunny'/)]);
    await expectClips(await open(folder));
  });

  test('is silent about it with the documented setting', async () => {
    const folder = gameIn('webpack-fallback', { ...FACADE, ...EXTENSIONS });
    const config = { mode: 'development', resolve: { fallback: { mediabunny: false } } };
    expect(await withWebpack(folder, config)).toEqual([]);
    await expectClips(await open(folder));
  });
});

test.each([
  ['split modules', { format: 'esm', splitting: true }, pageFor('./out/main.js')],
  ['one minified script', { format: 'iife', minify: true }, CLASSIC_PAGE],
])('esbuild makes %s', async (_, options, page) => {
  const folder = gameIn(`esbuild-${options.format}`, { ...FACADE, ...EXTENSIONS }, page);
  expect(await withEsbuild(folder, options)).toEqual([]);
  const game = await open(folder);
  await expectShots(game);
  await expectClips(game);
});

describe('with no bundler', () => {
  const STANDALONE = { './ringshot/ringshot.js': 'createScreenshots, browserSink' };

  function site(imports = STANDALONE, page = undefined) {
    const folder = scratchFolder();
    const from = join(project, 'node_modules/ringshot/dist/standalone');
    cpSync(from, join(folder, 'ringshot'), { recursive: true });
    writeGame(folder, imports, page);
    return folder;
  }

  test('a copy of the standalone folder is enough, and downloads a zip', async () => {
    const game = await open(site());
    await expectShots(game);
    const download = game.page.waitForEvent('download');
    // As text, since the test runner rewrites import().
    const names = await game.page.evaluate(`import('./ringshot/ringshot.js').then(async (all) => {
      await all.downloadZip(await all.browserSink().list());
      return Object.keys(all);
    })`);
    expect(names).toEqual([
      'browserSink',
      'copyShot',
      'createScreenshots',
      'downloadShot',
      'downloadZip',
      'httpSink',
      'shareShot',
    ]);
    const zip = readFileSync(await (await download).path());
    expect(zip.includes(Buffer.from(await game.call('stored', 'fast')))).toBe(true);
  });

  test("the manual's script for Unity and Godot waits for a late canvas", async () => {
    const manual = readFileSync(join(root, 'docs/installing.md'), 'utf8');
    const [, script] = /## Unity.*?```html\n(.*?)```/s.exec(manual);
    const exported = `<script>globalThis.game = () => {
      const context = document.body.appendChild(document.createElement('canvas')).getContext('2d');
      context.fillStyle = 'blue';
      (function draw() { context.fillRect(0, 0, 300, 150); requestAnimationFrame(draw); })();
    }</script>`;
    const head = script.replace('./standalone/', './ringshot/');
    const { page, complaints } = await open(
      site({}, `<link rel="icon" href="data:,"><body>${head}${exported}`),
    );
    await page.evaluate('game()');
    await page.waitForFunction('window.shots', null, { timeout: 0 });
    const bytes = await page.evaluate('shots.capture().then(({ shot }) => [...shot.bytes])');
    expect(pixelAt(decodePng(bytes), 150, 100)).toEqual([0, 0, 255, 255]);
    expect(complaints).toEqual([]);
  });

  test('the folder names the libraries in it', () => {
    const notices = readFileSync(join(site(), 'ringshot/THIRD-PARTY-NOTICES.txt'), 'utf8');
    for (const name of 'ringshot client-zip jpeg-js opentype.js pako smol-toml upng-js'.split(
      ' ',
    )) {
      expect(notices).toContain(`== ${name} ==`);
    }
    expect(notices).toContain('SIL OPEN FONT LICENSE');
  });

  test('adapters and clips load through an import map', async () => {
    const imports = { ringshot: '/node_modules/ringshot/dist/standalone/ringshot.js' };
    for (const id of ['loop', 'clips', 'encoders', 'ring-buffer']) {
      imports[`@ringshot/${id}`] = `/node_modules/@ringshot/${id}/dist/index.js`;
    }
    const map = `<script type="importmap">${JSON.stringify({ imports })}</script>`;
    const names = { ringshot: 'createScreenshots, browserSink', ...EXTENSIONS };
    gameIn('import-map', names, pageFor('./main.js', map));
    const game = await openGame(browser, `${await serveFolder(project)}import-map/`);
    await expectShots(game);
    await expectClips(game);
  });

  const policy = (rules) => ({
    'content-security-policy': `default-src 'self'; img-src data:; ${rules}`,
  });

  test('the documented policy is enough', async () => {
    const rules = "worker-src blob:; script-src 'self' 'wasm-unsafe-eval'";
    await expectShots(await open(site(), policy(rules)));
  });

  test('a policy that forbids WebAssembly costs a warning, and the worker still runs', async () => {
    const game = await open(site(), policy('worker-src blob:'));
    const { bytes } = await game.call('capture', 'fast');
    await expectPicture(await game.call('stored', 'fast'));
    expect(await game.fromWorker(bytes)).toBe(true);
    expect(game.complaints).toEqual([expect.stringContaining("add 'wasm-unsafe-eval'")]);
  });

  test('a policy that forbids the worker costs a warning, and no shot', async () => {
    const game = await open(site(), policy("worker-src 'self'"));
    const { bytes } = await game.call('capture', 'fast');
    await expectPicture(await game.call('stored', 'fast'));
    expect(await game.fromWorker(bytes)).toBe(false);
    expect(game.complaints).toContainEqual(expect.stringContaining('No worker could start'));
  });
});
