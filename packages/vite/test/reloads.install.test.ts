import { spawn } from 'node:child_process';
import { launchChromium } from '@ringshot/testkit';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { createProject } from './project';
import { openPage, PATIENT, startVite } from './run-vite';

const browser = await launchChromium();
afterAll(() => browser.close());

const RESTARTING = `import ringshot from '@ringshot/vite';
  import { createServer } from 'vite';
  const server = await createServer({ configFile: false, plugins: [ringshot()], server: { host: '127.0.0.1' } });
  await server.listen();
  await server.restart();
  await server.restart();
  console.log('Restarted at', server.resolvedUrls.local[0]);`;

test.each(['vite5', 'vite6', 'vite7', 'vite'])(
  '%s still follows screenshots.toml after restart() with the same plugin object',
  async (vite) => {
    const { root, write } = createProject({ 'start.js': RESTARTING }, { vite });
    const child = spawn(process.execPath, ['start.js'], { cwd: root });
    onTestFinished(() => void child.kill());
    let output = '';
    child.stdout.on('data', (chunk) => {
      output += chunk;
    });
    await expect.poll(() => output, PATIENT).toMatch(/Restarted at \S+\n/);
    const url = /Restarted at (\S+)/.exec(output)[1];
    // Written again each time, since the new watcher may not be ready at the first.
    const afterEdit = async () => {
      write('screenshots.toml', 'format = "jpeg"');
      return (await fetch(`${url}@ringshot/host`)).text();
    };
    await expect.poll(afterEdit, { ...PATIENT, interval: 1000 }).toContain('jpeg');
  },
);

const DRAW = `const context = document.querySelector('canvas').getContext('2d');
  requestAnimationFrame(function draw() {
    context.fillRect(0, 0, 9, 9);
    requestAnimationFrame(draw);
  });`;
const SET_UP = `import { createScreenshots } from 'ringshot';
  export const setUp = (hotkey) => createScreenshots(document.querySelector('canvas'), { hotkey });`;

test.each([
  ['one set-up', "[createScreenshots(document.querySelector('canvas'), { hotkey: 'F9' })]", 1],
  ['two, made through another module', "[setUp('F9'), setUp('F9')]", 2],
  [
    'one that is kept, beside a new one',
    "[(import.meta.hot.data.kept ??= setUp('f9')), setUp('F9')]",
    2,
  ],
])('a module with %s has as many after three edits', async (_, setUps, count) => {
  const main = (edit) => `import { createScreenshots } from 'ringshot';
    import { setUp } from './set-up.js';
    import './draw.js';
    import.meta.hot.accept();
    const made = ${setUps};
    (globalThis.all ??= new Set());
    for (const shots of made) all.add(shots);
    await Promise.all(made.map((shots) => shots.ready));
    globalThis.edit = ${edit};`;
  const files = { 'main.js': main(0), 'draw.js': DRAW, 'set-up.js': SET_UP };
  const { root, write, filesIn } = createProject(files);
  const { page, seen } = await openPage(browser, (await startVite(root)).url);
  for (const edit of [0, 1, 2, 3]) {
    if (edit) write('main.js', main(edit));
    await page.waitForFunction(`globalThis.edit === ${edit}`, null, PATIENT);
  }
  await page.keyboard.press('F9');
  // flush() does not wait for a frame.
  await page.waitForFunction('[...all].every((shots) => !shots.stats().waiting)', null, PATIENT);
  await page.evaluate('Promise.all([...all].map((shots) => shots.flush()))');
  expect(seen).toMatchObject({ loads: 1, complaints: [] });
  expect(filesIn('.screenshots')).toHaveLength(count);
  // Each has one that encodes, and one that uploads.
  await expect.poll(() => page.workers().length, PATIENT).toBe(2 * count);
});
