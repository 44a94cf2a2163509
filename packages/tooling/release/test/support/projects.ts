import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { scratchFolder, sharedFolder } from '@ringshot/testkit';
import { tarballOf } from '../../src/tarballs';
import { publishedPackages, root } from '../../src/workspace';
import { pnpm, run } from './run';

export const packages = publishedPackages();

/** What `npm run pack` does after the build. */
export const pack = (...names) =>
  run(root, ['node', '--import', 'tsx', 'packages/tooling/release/src/pack.ts', ...names]);

/** As a shell splits a line. */
export const wordsOf = (line) => line.match(/"[^"]+"|\S+/g).map((word) => word.replaceAll('"', ''));

/** Packs once in a run, and gives the words of the command that this prints. */
async function printedCommand() {
  const folder = await sharedFolder('packed', async (to) => {
    const { stdout } = await pack('clips', '@ringshot/loop', 'server');
    writeFiles(to, { stdout });
  });
  const [line] = /^npm install .*/m.exec(readFileSync(join(folder, 'stdout'), 'utf8'));
  return wordsOf(line);
}

/** The path of each package's tarball, as `pnpm publish` would send it. */
export async function tarballs() {
  await printedCommand();
  return Object.fromEntries(packages.map((one) => [one.name, tarballOf(one)]));
}

export function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** The range with which the workspace tests a library. */
export function testedRange(name) {
  return packages.map((one) => one.devDependencies?.[name]).find(Boolean);
}

/** Installs `names` in an empty project. Overrides stand in for a registry that has our packages. */
export async function install(names, { manager = 'npm' } = {}) {
  const folder = scratchFolder();
  const entries = Object.entries(await tarballs());
  const overrides = Object.fromEntries(entries.map(([name, path]) => [name, `file:${path}`]));
  const manifest = {
    private: true,
    type: 'module',
    dependencies: Object.fromEntries(
      names.map((name) => [name, overrides[name] ?? testedRange(name)]),
    ),
    ...(manager === 'npm' ? { overrides } : { pnpm: { overrides } }),
  };
  writeFiles(folder, { 'package.json': JSON.stringify(manifest) });
  await run(folder, [...(manager === 'npm' ? ['npm'] : pnpm), 'install']);
  return folder;
}

/**
 * A project with the facade, clips and an adapter, and with no engine, mediabunny or types. It is
 * installed with the line that `npm run pack` prints.
 */
export function gameProject() {
  return sharedFolder('game', async (folder) => {
    writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }' });
    await run(folder, await printedCommand());
  });
}

/** A git repository that holds the working tree as it is now, and no build output. */
export async function copyOfCheckout() {
  const folder = scratchFolder();
  const left = ['.git', '.turbo', 'node_modules', 'dist', 'tarballs'];
  cpSync(root, folder, { recursive: true, filter: (path) => !left.includes(basename(path)) });
  const git = ['git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  await run(folder, [...git, 'init', '--initial-branch=main']);
  await run(folder, [...git, 'add', '--all']);
  await run(folder, [...git, 'commit', '--no-gpg-sign', '--message=Copy']);
  return folder;
}
