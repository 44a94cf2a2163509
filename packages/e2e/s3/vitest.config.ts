import { defineConfig } from 'vitest/config';
import shared from '../../../vitest.config';

/** These tests lie outside the pattern of `npm test`, since they need a server that it lacks. */
export default defineConfig((environment) => ({
  test: { ...shared(environment).test, include: ['packages/e2e/s3/test/*.test.ts'] },
}));
