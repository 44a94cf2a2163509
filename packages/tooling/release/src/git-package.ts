import { cpSync, existsSync, mkdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { entryPoints, type Package, publishedPackages, readManifest, root } from './workspace';

const dist = join(root, 'dist');
const modules = join(dist, 'node_modules');

function write(path: string, text: string): void {
  mkdirSync(dirname(join(dist, path)), { recursive: true });
  writeFileSync(join(dist, path), `${text}\n`);
}

function installedFolder(name: string, dependent: string): string {
  const places = createRequire(join(dependent, 'package.json')).resolve.paths(name) ?? [];
  const folder = places.map((place) => join(place, name)).find(existsSync);
  if (!folder) throw new Error(`${name}, which ${dependent} needs, is not installed.`);
  return realpathSync(folder);
}

/** By the path's end alone: on Windows, Node 20 puts `\\?\` before what it hands to a filter. */
export const isLibrarysOwn = (path: string): boolean => !/[\\/]node_modules$/.test(path);

/**
 * Copies the libraries that `dependent` needs, at the versions of the lockfile, to below `target`.
 * `above` says, by name, where those came from that `target` can already import.
 */
function copyLibraries(
  dependent: string,
  target: string,
  ours: string[],
  above: Record<string, string> = {},
): void {
  const lacking = Object.keys(readManifest(dependent).dependencies ?? {})
    .filter((name) => !ours.includes(name))
    .map((name) => [name, installedFolder(name, dependent)] as const)
    .filter(([name, from]) => above[name] !== from);
  for (const [name, from] of lacking) {
    const to = join(target, 'node_modules', name);
    cpSync(from, to, { recursive: true, filter: isLibrarysOwn });
    copyLibraries(from, to, ours, { ...above, ...Object.fromEntries(lacking) });
  }
}

function copyPackage({ name, folder, files = [] }: Package, ours: string[]): void {
  for (const path of ['package.json', ...files]) {
    cpSync(join(folder, path), join(modules, name, path), { recursive: true });
  }
  copyLibraries(folder, join(modules, name), ours);
}

/**
 * An exports map may not point into node_modules, so each entry point gets files that pass it on.
 */
function forward(entry: string): void {
  const path = entry === 'ringshot' ? 'index' : entry.replace('@ringshot/', '');
  const all = `export * from '${entry}';`;
  // `export *` leaves out a default export, which only the Vite plugin has.
  const plugin = entry === '@ringshot/vite';
  const esm = plugin ? `${all}\nexport { default } from '${entry}';` : all;
  write(`${path}.js`, esm);
  write(`${path}.d.ts`, esm);
  write(`${path}.cjs`, `module.exports = require('${entry}');`);
  write(`${path}.d.cts`, `import entry = require('${entry}');\nexport = entry;`);
}

/**
 * Gathers the built packages into the root's `dist/`. A git URL installs just one package, so this
 * one carries all the others unchanged, and offers `@ringshot/x` as `ringshot/x`.
 */
export function assembleGitPackage(): void {
  const packages = publishedPackages();
  const names = packages.map(({ name }) => name);
  rmSync(dist, { recursive: true, force: true });
  for (const one of packages) copyPackage(one, names);
  for (const entry of packages.flatMap(entryPoints)) forward(entry);
  cpSync(join(modules, 'ringshot/dist/standalone'), join(dist, 'standalone'), { recursive: true });
  write('bin.js', "#!/usr/bin/env node\nimport './node_modules/@ringshot/server/bin/ringshot.js';");
  write('mcp-bin.js', "#!/usr/bin/env node\nimport './node_modules/@ringshot/mcp/bin/mcp.js';");
}
