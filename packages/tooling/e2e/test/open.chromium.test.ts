import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { httpSink } from '@ringshot/storage';
import { chromiumPath, pixelAt, scratchFolder, servePage } from '@ringshot/testkit';
import { linuxTest } from '@ringshot/testkit/linux-test';
import { afterAll, afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { hurryPolls } from '../../../server/test/hurry-polls';
import { ringshot, spawnRingshot } from '../../../server/test/run-command';
import { pictureOf, serveProject } from './fixtures/snap-command';

const PATIENT = { timeout: 90_000 };
const GREEN = [0, 255, 0, 255];
const html = (body) => (_, response) => response.setHeader('content-type', 'text/html').end(body);
const routes = {
  '/plain': html('<img src="/missing.png">'),
  '/throws': html('<script>\nloadLevel()</script><script src="/typo.js"></script>'),
  '/typo.js': '\n\nlet a = ;',
};
const site = await servePage(new URL('./fixtures/open-page.ts', import.meta.url), { routes });
afterAll(() => site.close());
beforeEach(() => void vi.stubEnv('CHROMIUM_PATH', chromiumPath()));
afterEach(() => vi.unstubAllEnvs());

async function project() {
  const allowedOrigins = [new URL(site.url).origin];
  const server = await serveProject({ allowedOrigins, token: 'secret' });
  onTestFinished(() => server.close());
  return { ...server, page: `${site.url}?server=${server.url}` };
}

test('--open shows WebGPU, waits for a late entity, and lets no other game answer', async () => {
  const { url, page, snap } = await project();
  onTestFinished(hurryPolls());
  const other = httpSink({ url, headers: { authorization: 'Bearer secret' } });
  other.open({ snap: async () => ({ ok: true, shot: { path: '/other.png' } }) });
  onTestFinished(() => other.close());
  const hero = await snap('--open', `${page}&api=webgpu&noisy`, '--entity', 'hero');
  expect(pixelAt(pictureOf(hero), 15, 15)).toEqual(GREEN);
  expect(hero.pageErrors).toEqual([expect.stringContaining('No sound')]);
});

test('a game that throws before it draws is a failure, with the error', async () => {
  const { page, snap } = await project();
  const { exit, code, pageErrors } = await snap('--open', `${page}&dead`);
  expect([exit, code]).toEqual([1, 'game-threw']);
  expect(pageErrors[0]).toMatch(/^Uncaught RangeError: No level 9 \(http.*\.js\?\w+:\d+\)$/);
});

test.each([
  ['missing', /^ringshot: \S+ did not load \(HTTP 404\)/],
  ['plain', /^ringshot: \S+ loaded, but ringshot did not start.*createScreenshots/],
  ['throws', /failed at its start\.\nThe page's errors:\n.*loadLevel.*throws:2.*typo\.js:3/s],
])('the page /%s gives one message', async (path, message) => {
  const words = ['entities', '--open', site.url + path, '--timeout', '1'];
  expect(await ringshot(scratchFolder(), ...words)).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

linuxTest('a browser that is missing or does not start is named', async () => {
  const { page, snap } = await project();
  vi.stubEnv('PATH', '');
  for (const [path, words] of [
    ['', 'No Chrome, Chromium or Edge'],
    [join(scratchFolder(), 'chrome'), 'is no program'],
    [process.execPath, 'bad option'],
  ]) {
    vi.stubEnv('CHROMIUM_PATH', path);
    const message = expect.stringContaining(words);
    expect(await snap('--open', page)).toMatchObject({ exit: 1, code: 'no-browser', message });
  }
});

/** Runs the command with a temporary folder of its own, which its browser's processes all name. */
function spawnWatched(root, ...words) {
  const folder = scratchFolder();
  const before = process.env.TMPDIR;
  vi.stubEnv('TMPDIR', folder);
  const { child, ended } = spawnRingshot(root, ...words);
  vi.stubEnv('TMPDIR', before);
  onTestFinished(() => void child.kill());
  function namesFolder(pid) {
    try {
      return readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes(folder);
    } catch {
      return false;
    }
  }
  const profiles = () => readdirSync(folder).filter((name) => name.includes('profile'));
  return { child, ended, profiles, processes: () => readdirSync('/proc').filter(namesFolder) };
}

linuxTest('open serves many snaps of WebGL, and leaves nothing after Ctrl+C', async () => {
  const { root, page, snap } = await project();
  const { child, ended, processes, profiles } = spawnWatched(
    root,
    'open',
    `${page}&noisy`,
    '--timeout=90',
  );
  await Promise.race([once(child.stdout, 'data'), ended]);
  for (const shot of await Promise.all([snap(), snap()])) {
    expect(pixelAt(pictureOf(shot), 0, 0)).toEqual(GREEN);
  }
  expect([processes(), profiles()].map(({ length }) => length > 0)).toEqual([true, true]);
  child.kill('SIGINT');
  expect(await ended).toEqual({
    code: 0,
    stdout: expect.stringMatching(/^Ready.*\n$/),
    stderr: expect.stringMatching(/^page: No sound \\u0007 .*\n$/),
  });
  expect(profiles()).toEqual([]);
  await expect.poll(processes, PATIENT).toEqual([]);
});

linuxTest('snap --open leaves no process, even if stopped while the browser starts', async () => {
  for (const signal of ['SIGINT', 'SIGKILL']) {
    const words = ['snap', '--open', `${site.url}plain`, '--timeout=200'];
    const { child, processes } = spawnWatched(scratchFolder(), ...words);
    const exited = once(child, 'exit');
    await expect.poll(processes, PATIENT).not.toEqual([]);
    child.kill(signal);
    expect(await exited).toEqual(signal === 'SIGINT' ? [130, null] : [null, signal]);
    await expect.poll(processes, PATIENT).toEqual([]);
  }
});
