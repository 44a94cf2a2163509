import { fileURLToPath } from 'node:url';

/** Makes a page use the oldest version of PixiJS that the package accepts. */
export const alias = {
  'pixi.js': fileURLToPath(new URL('../node_modules/pixi-oldest/lib/index.mjs', import.meta.url)),
};
