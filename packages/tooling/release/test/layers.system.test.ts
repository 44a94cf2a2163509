import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { expect, test } from 'vitest';
import { allPackages, packagesIn, root } from '../src/workspace';
import { findCycle, importsOf, packageOf } from './support/imports';

// Lowest first. A package may import from a lower layer, never from its own or a higher one.
const LAYERS = [
  ['assembly', 'errors', 'terminal-text', 'deadline', 'overrides', 'recently-drawn'],
  ['copy-data', 'file-header', 'misspelling', 'pixels', 'read-png', 'snap', 'worker-tasks'],
  ['ring-buffer', 'readback', 'projection', 'encoders', 'burn-in', 'config', 'storage'],
  ['ringshot'],
  ['draw-entity', 'compare'],
  ['server', 'clips', 'babylon', 'html', 'loop', 'bitecs', 'three', 'pixi', 'phaser', 'sentry'],
  ['vite', 'mcp'],
];

const all = allPackages();
const layerOf = (id) => LAYERS.findIndex((layer) => layer.includes(id));

/** An internal package is built into those that list it as a dev dependency, and open to no other. */
function mayImport(from, to) {
  const isLower = layerOf(to.id) >= 0 && layerOf(to.id) < layerOf(from.id);
  return isLower && (!to.private || to.name in (from.devDependencies ?? {}));
}

function breaches(one, file, specifiers) {
  const isBreach = (specifier) => {
    if (specifier.startsWith('.'))
      return !resolve(dirname(file), specifier).startsWith(one.folder + sep);
    const target = all.find(({ name }) => name === packageOf(specifier));
    return target && !mayImport(one, target);
  };
  return specifiers.filter(isBreach).map((name) => `${relative(root, file)} imports ${name}`);
}

function sourcesOf(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !/^(node_modules|dist|test|build)$/.test(entry.name))
    .flatMap(({ name }) =>
      readdirSync(join(folder, name), { recursive: true }).map((path) => join(folder, name, path)),
    )
    .filter((path) => /\.[jt]sx?$/.test(path));
}

const shipped = ['packages', 'packages/internal'].flatMap((at) => packagesIn(join(root, at)));

test.each(shipped)('$name imports only from lower layers', (one) => {
  expect(LAYERS.flat()).toContain(one.id);
  const sources = sourcesOf(one.folder);
  expect(sources).not.toEqual([]);
  const declared = Object.keys({ ...one.dependencies, ...one.peerDependencies });
  expect([
    ...breaches(one, join(one.folder, 'package.json'), declared),
    ...sources.flatMap((file) => breaches(one, file, importsOf(readFileSync(file, 'utf8')))),
  ]).toEqual([]);
});

test.each([
  ['storage', "import type { Shots } from 'ringshot';"],
  ['storage', "export * from '@ringshot/config/node';"],
  ['storage', "await import('../../encoders/src/index');"],
  ['ringshot', "type Clips = typeof import('@ringshot/clips');"],
  ['ringshot', "import '@ringshot/testkit';"],
  ['loop', "import '@ringshot/worker-tasks';"],
])('%s may not have %s', (id, code) => {
  const one = all.find((other) => other.id === id);
  expect(breaches(one, join(one.folder, 'src/index.ts'), importsOf(code))).toHaveLength(1);
});

test.each(shipped)('$name has no import cycle, not even of types', ({ folder }) => {
  const files = sourcesOf(folder).map((file) => [file, readFileSync(file, 'utf8')]);
  expect(findCycle(new Map(files))).toBeUndefined();
});

test('a cycle is found through types, a lazy import and an index file', () => {
  const files = new Map([
    [resolve('/a.ts'), "import type { B } from './b';"],
    [resolve('/b/index.ts'), "await import('../c');"],
    [resolve('/c.tsx'), "export * from './a';"],
  ]);
  expect(findCycle(files)).toEqual([...files.keys(), resolve('/a.ts')]);
  files.set(resolve('/c.tsx'), '');
  expect(findCycle(files)).toBeUndefined();
});
