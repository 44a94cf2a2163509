import { execFile } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { decodePng, launchChromium, pixelAt } from '@ringshot/testkit';
import { afterAll, expect, test } from 'vitest';
import { createProject, FONT, IN_WORKER, ON_PAGE, viteConfig } from './project';
import { openPage, PATIENT, runVite, startVite } from './run-vite';

const browser = await launchChromium();
afterAll(() => browser.close());

test('a new project saves files, shows them live, and answers snap, also after a restart', async () => {
  const { root, write } = createProject();
  const { url, output } = await startVite(root);
  const gallery = await openPage(browser, `${url}__ringshot`);
  await gallery.page.waitForSelector('.empty');
  const { path } = await (await openPage(browser, url)).first();
  expect(path).toContain(join(root, '.screenshots/start/'));
  await gallery.page.waitForSelector('.card >> text=first');

  write('vite.config.js', viteConfig('clearScreen: false'));
  await expect.poll(output, PATIENT).toContain('server restarted');
  const words = ['node_modules/@ringshot/vite/bin/ringshot.js', 'snap', 'look', '--timeout', '60'];
  const { stdout } = await promisify(execFile)(process.execPath, words, { cwd: root });
  expect(pixelAt(decodePng(readFileSync(stdout.trim())), 0, 0)).toEqual([255, 0, 0, 255]);
  await gallery.page.waitForSelector('.card >> text=look');
});

test('saving causes no reload, though a glob covers the folder and sources in it stay live', async () => {
  const { root, write } = createProject({
    'screenshots.toml': 'output_dir = "assets"\nmax_files = 1',
    'assets/level.js': 'globalThis.level = 1;',
    'main.js': `import.meta.glob('./assets/**/*', { eager: true });\n${ON_PAGE}`,
  });
  const { url, output } = await startVite(root);
  const { page, seen, first } = await openPage(browser, url);
  await first();
  for (const _ of [1, 2, 3]) await page.evaluate("shots.capture('start', 'more').then(() => {})");
  expect(seen.loads).toBe(1);
  // The watcher reports in order, so by this reload it has passed over every shot.
  write('assets/level.js', 'globalThis.level = 2;');
  await page.waitForFunction('globalThis.level === 2');
  await expect.poll(output, PATIENT).toContain('reload assets/level.js');
  // It may report one change twice.
  expect([...new Set(output().match(/reload.*/g))]).toEqual(['reload assets/level.js']);
});

test('creating, breaking and deleting the file each take effect', async () => {
  const { root, write } = createProject();
  const { url, output } = await startVite(root);
  const { page, first } = await openPage(browser, url);
  const savedAs = (pattern: RegExp) =>
    expect.poll(async () => (await first())?.path, PATIENT).toMatch(pattern);
  const overlay = page.locator('vite-error-overlay .message');
  await savedAs(/\.screenshots\/.*png$/);
  write('screenshots.toml', 'format = "jpeg"\noutput_dir = "one"');
  await savedAs(/\/one\/.*jpg$/);

  write('screenshots.toml', 'output_dir = "two"\nformat = "<b>gif"');
  await savedAs(/\/two\/.*png$/);
  expect(await overlay.textContent()).toMatch(/screenshots\.toml:2: .*<b>gif/);
  expect(output()).toContain('screenshots.toml:2');

  write('screenshots.toml', 'output_dir = "three"\n[burn_in]\nenabled = true\nfont_path = "a.ttf"');
  await savedAs(/\/three\//);
  expect(await overlay.textContent()).toContain('a.ttf does not exist');
  write('a.ttf', FONT);
  await overlay.waitFor({ state: 'detached' });

  const height = async () => Buffer.from((await first())?.bytes ?? Array(24)).readUInt32BE(20);
  write('screenshots.toml', 'output_dir = "four"\n[burn_in]\nenabled = true\nposition = "below"');
  await savedAs(/\/four\//);
  const withBand = await height();

  rmSync(join(root, 'screenshots.toml'));
  await savedAs(/\.screenshots\//);
  expect(withBand).toBeGreaterThan(await height());
});

test('shots taken while Vite was down reach the disk after it has reloaded the page', async () => {
  const { root, filesIn } = createProject();
  const vite = await startVite(root);
  const { page, seen, first } = await openPage(browser, vite.url);
  await first();
  await vite.stop();
  // Held back until the reload, so that only the outbox can deliver them.
  await page.route('**/api/shots*', (route) => (seen.loads > 1 ? route.continue() : route.abort()));
  await page.evaluate("for (const n of 'abc') shots.capture('down', n)");
  await page.waitForFunction("shots.list('down').length === 3");
  await startVite(root, 'dev', vite.port);
  await expect.poll(() => filesIn('.screenshots/down'), PATIENT).toHaveLength(3);
});

test("Vite's own CORS opens nothing, and another project's shots are turned away", async () => {
  const plugins = "ringshot({ allowedOrigins: ['http://game.test'], token: 'secret' })";
  const shot = '.screenshots/a/2026-01-02T03-04-05-678Z_f000001.png';
  const { root } = createProject({
    [shot]: 'a picture',
    'vite.config.js': viteConfig('server: { cors: true }', plugins),
  });
  const { url } = await startVite(root);
  const ask = async (route: string, headers: object, method = 'GET') => {
    const response = await fetch(`${url}__ringshot/api/${route}`, { headers, method });
    return [response.status, response.headers.get('access-control-allow-origin')];
  };
  expect(await ask('shots', {})).toEqual([200, null]);
  expect(await ask('shots', { origin: 'http://localhost:1' })).toEqual([403, null]);
  expect(await ask('shots', { origin: 'http://localhost:1' }, 'OPTIONS')).toEqual([403, null]);
  expect(await ask('shots', { origin: 'http://game.test' }, 'OPTIONS')).toEqual([
    204,
    'http://game.test',
  ]);
  expect(await ask('shots', { 'x-forwarded-for': '192.0.2.1' })).toEqual([401, null]);
  expect(await ask('shots?token=secret', { 'x-forwarded-for': '192.0.2.1' })).toEqual([200, null]);
  const fromVite = async (path, headers) => (await fetch(url + path, { headers })).status;
  expect(await fromVite(shot, { 'sec-fetch-site': 'same-origin' })).toBe(200);
  expect(await fromVite(shot, { 'sec-fetch-site': 'same-site' })).toBe(403);
  expect(await fromVite(shot.replace('T', '%54'), { origin: 'http://localhost:1' })).toBe(403);
  const phone = { 'x-forwarded-for': '192.0.2.1' };
  for (const path of [shot, `${shot}?raw`, `@fs/${root}/${shot}`]) {
    expect(await fromVite(path, phone), path).toBe(401);
  }
  expect(await fromVite(`${shot}?token=secret`, phone)).toBe(200);
  expect(await fromVite('main.js', phone)).toBe(200);
  expect(await ask('shots?project=other', {}, 'POST')).toEqual([503, null]);
  expect(await (await fetch(`${url}@ringshot/host`)).text()).not.toContain('secret');
});

test('a linked ringshot in a worker needs no reload either', async () => {
  const config = viteConfig(
    `server: { fs: { allow: ['.', ${JSON.stringify(join(import.meta.dirname, '../..'))}] } }`,
  );
  const { root } = createProject(
    { 'main.js': IN_WORKER, 'vite.config.js': config },
    { linked: true },
  );
  const { url, output } = await startVite(root);
  const { first, seen } = await openPage(browser, url);
  expect((await first()).path).toContain(root);
  expect(seen).toMatchObject({ loads: 1, complaints: [] });
  expect(output()).not.toMatch(/reload/);
});

test('a build with no file hands over the defaults, and a mistake in a file stops it', async () => {
  const { root, write } = createProject({ 'vite.config.js': viteConfig("base: './'") });
  expect(await runVite(root, 'build').exited).toBe(0);
  const { first, seen } = await openPage(browser, (await startVite(root, 'preview')).url);
  expect((await first()).format).toBe('png');
  expect(seen.requests.join()).not.toContain('toml');

  write('screenshots.toml', 'format = "gif"');
  const build = runVite(root, 'build');
  expect(await build.exited).toBe(1);
  expect(build.output()).toContain('screenshots.toml:1');
});

test('a CommonJS config gets the plugin from require()', () => {
  const ringshot = createRequire(import.meta.url)('@ringshot/vite');
  expect([ringshot()[0].name, ringshot.default]).toEqual(['ringshot', ringshot]);
});
