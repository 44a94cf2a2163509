import { defineConfig } from 'vitest/config';

const ALL = ['{packages,examples}/*/test/**/*.test.ts'];

/** For `npm run test:quick`. None of these starts a browser or packs a package. */
const QUICK = [
  'packages/{projection,ring-buffer}/test/*.test.ts',
  'packages/bitecs/test/triggers.test.ts',
  'packages/burn-in/test/burn-in.test.ts',
  'packages/clips/test/{packed-sheet,sequence}.test.ts',
  'packages/compare/test/compare.test.ts',
  'packages/config/test/{manual,*-config}.test.ts',
  'packages/e2e/test/{error-codes,guide}.test.ts',
  'packages/encoders/test/png.test.ts',
  'packages/loop/test/{draw-entity,loop}.test.ts',
  'packages/ringshot/test/{bad-input,capture}.test.ts',
  'packages/server/test/listing.test.ts',
  'packages/storage/test/{folder-sink,http-sink,names,s3-sink}.test.ts',
];

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === 'quick' ? QUICK : ALL,
    globalSetup: ['packages/testkit/src/global-setup.ts'],
    // A software GPU takes every core it can get, so more workers only slow each other down.
    maxWorkers: 2,
    silent: 'passed-only',
    testTimeout: 120_000,
    hookTimeout: 180_000,
    // Run the built packages as Node loads them, not through Vite's transform.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
}));
