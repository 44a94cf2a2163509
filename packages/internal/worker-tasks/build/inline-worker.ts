import { basename } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';

const PREFIX = 'worker-script:';

async function bundle(entry: string, options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    format: 'iife',
    platform: 'browser',
    target: 'es2022',
    minify: true,
    ...options,
    write: false,
  });
  return outputFiles.map((file) => file.text).join('');
}

/** The function that a part's script declares, and that the other scripts call. */
const loaderOf = (part: string): string => `load_${part.replaceAll('-', '_')}`;

async function buildScripts(
  entry: string,
  parts: string[],
  more: Plugin[],
): Promise<Map<string, string>> {
  const partEntries = new Map<string, string>();
  const cutAtParts: Plugin = {
    name: 'cut-at-parts',
    setup({ onResolve, onLoad, resolve }) {
      onResolve({ filter: /./ }, async ({ path, kind, resolveDir }) => {
        const part = parts.find((name) => basename(path).startsWith(name));
        if (kind !== 'dynamic-import' || !part) return undefined;
        partEntries.set(part, (await resolve(path, { kind: 'import-statement', resolveDir })).path);
        return { path: part, namespace: 'part' };
      });
      // A module that exports `then` decides what its import() resolves to.
      onLoad({ filter: /./, namespace: 'part' }, ({ path }) => ({
        contents: `export const then = (resolve) => resolve(${loaderOf(path)}());`,
      }));
    },
  };
  const plugins = [cutAtParts, ...more];
  const scripts = new Map([['main', await bundle(entry, { plugins })]]);

  for (const part of parts) {
    const partEntry = partEntries.get(part);
    if (!partEntry) throw new Error(`${entry} has no import() of the part "${part}"`);
    const name = loaderOf(part);
    const code = await bundle(partEntry, { plugins, globalName: 'part' });
    scripts.set(
      part,
      `async function ${name}(){if(!${name}.part){${code};${name}.part=part.__esModule?part:{default:part}}return ${name}.part}`,
    );
  }
  return scripts;
}

/**
 * An esbuild plugin that offers a worker as text: `worker-script:main`, and `worker-script:<part>`
 * for each `import()` whose file name begins with one of `parts`. Joined in any order, the main
 * script and the parts in use are a whole classic worker, which needs no further request or eval.
 */
export function inlineWorker(entry: string, parts: string[], plugins: Plugin[] = []): Plugin {
  let scripts: Promise<Map<string, string>> | undefined;
  return {
    name: 'inline-worker',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: new RegExp(`^${PREFIX}`) }, ({ path }) => ({
        path: `${path.slice(PREFIX.length)}-script`,
        namespace: 'worker',
      }));
      onLoad({ filter: /./, namespace: 'worker' }, async ({ path }) => {
        scripts ??= buildScripts(entry, parts, plugins);
        const contents = (await scripts).get(path.replace(/-script$/, ''));
        if (!contents) throw new Error(`There is no worker part for ${path}`);
        return { contents, loader: 'text' };
      });
    },
  };
}
