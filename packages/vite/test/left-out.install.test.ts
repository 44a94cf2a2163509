import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium } from '@ringshot/testkit';
import ringshot from '@ringshot/vite';
import { afterAll, expect, test } from 'vitest';
import { createProject, FONT, IN_WORKER, ON_PAGE, viteConfig } from './project';
import { openPage, runVite, startVite } from './run-vite';

const browser = await launchChromium();
afterAll(() => browser.close());

/** It shows whether Vite's default conditions still hold. */
const LIBRARY = {
  'node_modules/library/package.json': '{ "exports": { "browser": "./browser.js" } }',
  'node_modules/library/browser.js': 'globalThis.library = "for browsers";',
};

function project(vite: string, main: string) {
  const files = {
    ...LIBRARY,
    'main.js': `import 'library';\n${main}`,
    'screenshots.toml': '[burn_in]\nenabled = true\nfont_path = "font.ttf"',
    'font.ttf': FONT,
    'vite.config.js': viteConfig('build: { modulePreload: false }', 'ringshot({ build: false })'),
  };
  return createProject(files, { vite });
}

test.each([
  ['vite', 'a page', ON_PAGE],
  ['vite', 'a worker', IN_WORKER],
  ['vite6', 'a worker', IN_WORKER],
  ['vite5', 'a worker', IN_WORKER],
])('%s, game in %s: a build holds under 2 kB, and the game runs', async (vite, _, main) => {
  const { root, filesIn } = project(vite, main);
  const build = runVite(root, 'build');
  expect(await build.exited, build.output()).toBe(0);
  const assets = filesIn('dist/assets').map((file) =>
    readFileSync(join(root, 'dist/assets', file)),
  );
  expect(Buffer.concat(assets).length).toBeLessThan(2000);

  const shipped = await openPage(browser, (await startVite(root, 'preview')).url);
  expect(await shipped.first()).toEqual({ error: 'This build leaves ringshot out.' });
  expect(await shipped.page.evaluate('library')).toBe('for browsers');
  expect(shipped.seen.complaints).toEqual([]);
});

test('development still saves shots, and a build needs no font', async () => {
  const { root, filesIn } = project('vite', ON_PAGE);
  const dev = await startVite(root);
  const { path } = await (await openPage(browser, dev.url)).first();
  expect(filesIn('.screenshots').map((file) => join(root, '.screenshots', file))).toEqual([path]);
  await dev.stop();

  rmSync(join(root, 'font.ttf'));
  const build = runVite(root, 'build');
  expect(await build.exited, build.output()).toBe(0);
});

test('text in place of false is refused', () => {
  expect(() => ringshot({ build: 'false' })).toThrow('build must be true or false, not "false"');
});
