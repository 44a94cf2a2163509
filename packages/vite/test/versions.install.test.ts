import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeImage, launchChromium, pixelAt } from '@ringshot/testkit';
import { afterAll, expect, test } from 'vitest';
import { createProject, FONT, IN_WORKER, ON_PAGE, viteConfig } from './project';
import { openPage, runVite, startVite } from './run-vite';

const browser = await launchChromium();
afterAll(() => browser.close());

const TOML = `output_dir = "shots"
[keys.start]
format = "jpeg"
[burn_in]
enabled = true
font_path = "fonts/my font.ttf"
font_size = 40`;

/** The first shot must be a red JPEG with white text on it. */
async function expectObeyed({ error, format, bytes }) {
  expect([error, format]).toEqual([undefined, 'jpeg']);
  const picture = await decodeImage(bytes);
  expect(pixelAt(picture, 5, 140).map((value) => Math.round(value / 255))).toEqual([1, 0, 0, 1]);
  expect(picture.data.filter((value, at) => at % 4 === 1 && value > 200).length).toBeGreaterThan(
    50,
  );
}

test.each([
  ['vite', 'a page', ON_PAGE],
  ['vite', 'a worker', IN_WORKER],
  ['vite7', 'a worker', IN_WORKER],
  ['vite6', 'a page', ON_PAGE],
  ['vite5', 'a worker', IN_WORKER],
  ['vite4', 'a worker', IN_WORKER],
])(
  '%s, game in %s, under a base: the first shot obeys the file in dev and in a build',
  async (vite, _, main) => {
    const { root, filesIn } = createProject(
      {
        'main.js': main,
        'screenshots.toml': TOML,
        'fonts/my font.ttf': FONT,
        'vite.config.js': viteConfig(`base: '/my/game/', build: { sourcemap: ${vite === 'vite'} }`),
      },
      { vite },
    );
    const dev = await startVite(root);
    expect(dev.output()).toContain(`Gallery: ${dev.url}__ringshot/`);
    const game = await openPage(browser, dev.url);
    const shot = await game.first();
    await expectObeyed(shot);
    expect(filesIn('shots').map((file) => join(root, 'shots', file))).toEqual([shot.path]);
    expect(game.seen).toMatchObject({ loads: 1, complaints: [] });
    expect(dev.output()).not.toMatch(/reload|optimized|warn|error/i);
    await game.page.close();
    await dev.stop();

    const build = runVite(root, 'build');
    expect(await build.exited, build.output()).toBe(0);
    const built = filesIn('dist').map((file) => readFileSync(join(root, 'dist', file)));
    expect(built.filter((bytes) => bytes.equals(FONT))).toHaveLength(1);
    for (const secret of [root, '?project=', 'ringshot-servers', 'gallery.js']) {
      expect(
        built.some((bytes) => bytes.includes(secret)),
        secret,
      ).toBe(false);
    }
    const preview = await startVite(root, 'preview');
    const shipped = await openPage(browser, preview.url);
    const kept = await shipped.first();
    await expectObeyed(kept);
    expect(kept.path).toMatch(/^start\//);
    expect(shipped.seen.complaints).toEqual([]);
    expect(shipped.seen.requests.join()).not.toMatch(/toml|__ringshot/);
  },
);
