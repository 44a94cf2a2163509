import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

const TESTS = '{packages,packages/internal,packages/tooling,examples}/*/{test,s3/test}/**';
const TESTKIT = 'packages/tooling/testkit/src';

type Settings = NonNullable<TestProjectInlineConfiguration['test']>;

/** A test file's name says what it needs: `x.<need>.test.ts`, or `x.test.ts` for Node alone. */
function project(name: string, files: string, more: Settings = {}): TestProjectInlineConfiguration {
  const include = [`${TESTS}/${files}.test.ts`];
  const env = { RINGSHOT_PROJECT: name, ...more.env };
  return { extends: true, test: { name, include, ...more, env } };
}

/** A process runs one file after another, and keeps its browser and its bundles for the next. */
const SHARING = { isolate: false, setupFiles: [`${TESTKIT}/between-files.ts`] };

export default defineConfig({
  test: {
    projects: [
      // With nothing on PATH, a test that needs ffmpeg fails here on every machine.
      // Its files share a process, which halves the time. So a test undoes what it stubs.
      project('node', '+([^.])', { isolate: false, env: { PATH: '' } }),
      project('system', '*.system'),
      project('chromium', '*.{browser,chromium}', SHARING),
      // Only on Linux has each Firefox a display of its own.
      project('firefox', '*.browser', {
        ...SHARING,
        fileParallelism: process.platform === 'linux',
      }),
      project('webkit', '*.browser', SHARING),
      project('install', '*.install', SHARING),
      project('s3', '*.s3'),
    ],
    globalSetup: [`${TESTKIT}/global-setup.ts`],
    setupFiles: [`${TESTKIT}/equal-bytes.ts`],
    // A software GPU takes every core it can get. The third worker runs while the others wait.
    maxWorkers: 3,
    silent: 'passed-only',
    testTimeout: 120_000,
    hookTimeout: 180_000,
    // Run the built packages as Node loads them, not through Vite's transform.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
