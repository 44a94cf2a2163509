import type { Plugin } from 'vite';

/**
 * ringshot loads parts of itself with `import()`, which Rollup refuses in Vite's default worker
 * format unless it may put them into the one file. Rolldown does that by itself.
 */
export function singleFileWorkers(): Plugin {
  return {
    name: 'ringshot:single-file-workers',
    outputOptions(output) {
      const mustInline = output.format === 'iife' && !('rolldownVersion' in this.meta);
      return mustInline ? { ...output, inlineDynamicImports: true } : null;
    },
  };
}
