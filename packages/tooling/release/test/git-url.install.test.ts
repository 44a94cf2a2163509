import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  decodePng,
  findProgram,
  launchChromium,
  linkPackage,
  scratchFolder,
} from '@ringshot/testkit';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { entryPoints, root } from '../src/workspace';
import {
  CLASSIC_PAGE,
  expectClips,
  expectShots,
  openGame,
  serveFolder,
  writeGame,
} from './support/browser-game';
import { viteBuild, viteDev, withEsbuild, withWebpack } from './support/bundlers';
import { expectNodeGame } from './support/node-game';
import { copyOfCheckout, packages, testedRange, writeFiles } from './support/projects';
import { run } from './support/run';
import { importingAll, TYPED_USE, typeCheck, USERS } from './support/type-check';

const IMPORTS = {
  ringshot: 'createScreenshots',
  'ringshot/clips': 'captureSequence',
  'ringshot/loop': 'loopAdapter',
  'ringshot/storage': 'browserSink',
};
const ENGINES = ['@babylonjs/core', 'three', '@types/three', 'pixi.js', 'phaser', 'bitecs'];
const TOOLS = ['vite', 'vitest'];
const MATCHER = 'ringshot/compare/vitest';
const entries = packages.flatMap(entryPoints).map((entry) => entry.replace('@', ''));

/** A PATH with Node, npm, git and the system's basic commands, but no pnpm. */
function barePath() {
  if (process.platform === 'win32') return process.env.PATH;
  const folder = scratchFolder();
  for (const name of ['node', 'npm', 'npx', 'git', 'sh', 'sed', 'dirname', 'uname']) {
    symlinkSync(findProgram(name), join(folder, name));
  }
  return folder;
}

let browser;
let checkout;
const project = scratchFolder();

/** The workspace's copy stands for the user's: unpacking Babylon.js again would show nothing. */
function linkEngine(name) {
  const from = packages.map(({ folder }) => join(folder, 'node_modules', name)).find(existsSync);
  linkPackage(project, name, from);
}

beforeAll(async () => {
  checkout = await copyOfCheckout();
  writeFiles(project, { 'package.json': '{ "private": true, "type": "module" }' });
  const peers = TOOLS.map((name) => `${name}@${testedRange(name)}`);
  // Packages whose sources this checkout has already built are not compiled a second time.
  const TURBO_CACHE_DIR = process.env.TURBO_CACHE_DIR ?? join(root, '.turbo/cache');
  const command = ['npm', 'install', `ringshot@git+${pathToFileURL(checkout)}`, ...peers];
  await run(project, command, { PATH: barePath(), TURBO_CACHE_DIR });
  ENGINES.forEach(linkEngine);
  browser = await launchChromium();
}, 900_000);
afterAll(() => browser?.close());

test.each(['mjs', 'cjs'])('a .%s game saves a shot and a clip', async (extension) => {
  await expectNodeGame(project, extension, 'ringshot');
});

test('the package holds the build, and none of the workspace', () => {
  const names = readdirSync(join(project, 'node_modules/ringshot'));
  expect(names.filter((name) => name !== 'README.md')).toEqual(['LICENSE', 'dist', 'package.json']);
  expect(existsSync(join(project, 'node_modules/ringshot/dist/standalone/ringshot.js'))).toBe(true);
});

test('a library that others need too is there once', () => {
  const paths = readdirSync(join(project, 'node_modules/ringshot'), { recursive: true });
  expect(paths.filter((path) => /node_modules.zod$/.test(path))).toHaveLength(1);
});

test('Vitest gets the matcher', async () => {
  const text = `import '${MATCHER}';
    import { expect, test } from 'vitest';
    const red = { width: 1, height: 1, data: Uint8Array.of(255, 0, 0, 255) };
    test('red', () => expect(red).toMatchShot('red'));`;
  writeFiles(project, { 'red.test.js': text });
  await run(project, ['node', 'node_modules/vitest/vitest.mjs', 'run', '--update']);
  const baseline = readFileSync(join(project, '__shots__/red.test.js/red.png'));
  expect([...decodePng(baseline).data]).toEqual([255, 0, 0, 255]);
});

test('every other entry point loads as ringshot/<name>', async () => {
  const count = `for (const entry of ${JSON.stringify(entries.filter((entry) => entry !== MATCHER))})
    if (!Object.keys(await import(entry)).length) console.log(entry, 'is empty');
    console.log(typeof (await import('ringshot/vite')).default);`;
  writeFiles(project, { 'load.mjs': count });
  expect(await run(project, ['node', 'load.mjs'])).toEqual({ stdout: 'function\n', stderr: '' });
});

test('every entry point has types', () => {
  const plugin = "import plugin from 'ringshot/vite'; plugin({ config: 'a.toml' });";
  const files = { 'all.mts': importingAll(entries), 'use.mts': TYPED_USE + plugin };
  const settings = { ...USERS['a bundler and the DOM'], types: ['node'] };
  expect(typeCheck(project, files, settings).errors).toEqual([]);
  const inNode = { 'use.mts': TYPED_USE, 'use.cts': TYPED_USE };
  expect(typeCheck(project, inNode, USERS['Node and no DOM']).errors).toEqual([]);
});

test('the command runs', async () => {
  const { stdout } = await run(project, ['npx', '--no', '--', 'ringshot', '--help']);
  expect(stdout).toContain('Usage: ringshot');
});

test('Vite serves and builds a game with the plugin', async () => {
  writeGame(project, IMPORTS);
  const vite = await viteDev(project, 'ringshot/vite');
  const game = await openGame(browser, vite.url);
  await expectShots(game, (_, path) => readFileSync(path));
  await expectClips(game);
  expect(vite.complaints()).toBe('');
  await expectShots(await openGame(browser, await viteBuild(project, 'ringshot/vite')));
});

test.each([
  ['esbuild', (folder) => withEsbuild(folder, { format: 'iife' })],
  ['webpack', (folder) => withWebpack(folder, { mode: 'development' })],
])('%s bundles a game', async (name, bundle) => {
  const folder = join(project, name);
  const { 'ringshot/clips': _, ...imports } = IMPORTS;
  writeGame(folder, imports, CLASSIC_PAGE);
  expect(await bundle(folder)).toEqual([]);
  await expectShots(await openGame(browser, await serveFolder(folder)));
});

test('pnpm install in the workspace builds nothing', async () => {
  // Through npm, as `npm test` does it, which is when the two are easiest to confuse.
  const command = ['npm', 'run', 'pnpm', '--', 'install', '--frozen-lockfile'];
  const { stdout } = await run(checkout, [...command, '--filter=.']);
  expect(stdout).toContain('prepare');
  expect(existsSync(join(checkout, 'dist'))).toBe(false);
  expect(existsSync(join(checkout, 'packages/ringshot/dist'))).toBe(false);
});
