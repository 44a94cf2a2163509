import { defineConfig } from 'vitest/config';
import shared from '../../../vitest.config.ts';

// These tests need the S3 server, so they are not among those of `npm test`.
export default defineConfig({
  test: { ...shared.test, include: ['packages/e2e/s3/test/*.test.ts'], globalSetup: [] },
});
