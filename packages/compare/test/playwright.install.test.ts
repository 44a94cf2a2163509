import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromiumPath, decodePng, pixelAt, servePage } from '@ringshot/testkit';
import { expect, onTestFinished, test } from 'vitest';
import { createProject, runNode } from './fixtures/project';

const guide = readFileSync(new URL('../../../docs/testing.md', import.meta.url), 'utf8');
const spec = guide.split('## Playwright')[1].match(/^```ts\n(.*?)^```/ms)[1];

test("the manual's Playwright test passes the same frame, and fails another colour", async () => {
  const routes = { '/colour': '#00c800' };
  const site = await servePage(new URL('./fixtures/page.ts', import.meta.url), { routes });
  onTestFinished(() => site.close());
  const use = { baseURL: site.url, launchOptions: { executablePath: chromiumPath() } };
  const project = createProject({
    'playwright.config.js': `export default ${JSON.stringify({ use, timeout: 90_000 })};`,
    'game.spec.ts': spec,
  });
  const run = (...flags) =>
    runNode(project, ['node_modules/@playwright/test/cli.js', 'test', ...flags]);

  await run('--update-snapshots');
  const folder = join(project, 'game.spec.ts-snapshots');
  const baseline = decodePng(readFileSync(join(folder, readdirSync(folder)[0])));
  expect([164, 165].map((x) => pixelAt(baseline, x, 0)[1])).toEqual([0, 200]);
  expect(await run()).toMatchObject({ code: 0 });

  routes['/colour'] = '#00b400';
  expect(await run()).toMatchObject({ code: 1, output: expect.stringContaining('100 pixels') });
}, 300_000);
