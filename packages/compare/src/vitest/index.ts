import { expect } from 'vitest';
import type { CompareOptions } from '../types';
import { toMatchShot } from './to-match-shot';

declare module 'vitest' {
  // With no type parameters, since Vitest's versions declare different ones.
  interface Matchers {
    /**
     * Compares a capture's result with the baseline `__shots__/<test file>/<name>.png`. It must be
     * awaited. A missing baseline is written, except in CI; `--update` replaces one that differs.
     */
    toMatchShot(name: string, options?: CompareOptions): Promise<void>;
  }
}

expect.extend({ toMatchShot });
