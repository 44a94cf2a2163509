import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sharedFolder } from '@ringshot/testkit';
import { build } from 'esbuild';

const manual = readFileSync(new URL('../../../../docs/engines.md', import.meta.url), 'utf8');

/** The first TypeScript block of each section of the page, by its heading. */
export const RECIPES = Object.fromEntries(
  manual
    .split(/^## /m)
    .slice(1)
    .map((section) => [section.split('\n')[0], section.match(/^```ts\n(.*?)^```/ms)[1]]),
);

/**
 * Bundles a module of `games/`, in which `import('recipe')` runs the page's code. What that code
 * only declares, the game provides as globals.
 */
export async function bundleGame(name, heading) {
  const resolveDir = fileURLToPath(new URL('./games', import.meta.url));
  const recipe = {
    name: 'recipe',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^recipe$/ }, ({ path }) => ({ path, namespace: 'manual' }));
      onLoad({ filter: /./, namespace: 'manual' }, () => ({
        contents: RECIPES[heading],
        loader: 'ts',
        resolveDir,
      }));
    },
  };
  const settings = {
    entryPoints: [`${resolveDir}/${name}.ts`],
    bundle: true,
    format: 'esm',
    // PlayCanvas names these for its workers in Node.
    external: ['node:*'],
    plugins: [recipe],
  };
  const folder = await sharedFolder(`recipe-${name}`, (outdir) => build({ ...settings, outdir }));
  return readFileSync(join(folder, `${name}.js`));
}
