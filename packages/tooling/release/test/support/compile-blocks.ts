import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { linkPackage, scratchFolder } from '@ringshot/testkit';
import { allPackages, root } from '../../src/workspace';
import { declarationsFor } from './game-names';
import { codeBlocks } from './markdown';
import { writeFiles } from './projects';

const compilerOptions = {
  strict: true,
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  moduleDetection: 'force',
  lib: ['es2023', 'dom', 'dom.iterable', 'esnext.disposable'],
  types: ['node', '@webgpu/types'],
  skipLibCheck: true,
  noEmit: true,
};

/** A project that can import every package of ours, and whatever any of them or an example can. */
function projectWithEverything() {
  const project = scratchFolder();
  function link(name, from) {
    if (existsSync(from) && !existsSync(join(project, 'node_modules', name)))
      linkPackage(project, name, from);
  }
  for (const { name, folder } of allPackages()) link(name, folder);
  for (const { folder } of [{ folder: root }, ...allPackages()]) {
    const modules = join(folder, 'node_modules');
    const namesIn = (scope) => readdirSync(join(modules, scope)).map((name) => join(scope, name));
    if (!existsSync(modules)) continue;
    const names = namesIn('').flatMap((name) => (name.startsWith('@') ? namesIn(name) : name));
    for (const name of names) if (!name.startsWith('.')) link(name, join(modules, name));
  }
  return project;
}

/** Compiles each of the named texts as a module of its own, and gives the errors of each. */
export function compilePrograms(programs) {
  const project = projectWithEverything();
  const files = Object.values(programs).map((text, index) => [`program-${index}.ts`, text]);
  writeFiles(project, {
    ...Object.fromEntries(files),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  const tsc = join(root, 'node_modules/typescript-7/bin/tsc');
  const { stdout, stderr } = spawnSync(process.execPath, [tsc], { cwd: project, encoding: 'utf8' });
  const errors = files.map(() => []);
  // The further lines of an error are indented.
  for (const error of `${stdout}${stderr}`.split(/\n(?! )/).filter(Boolean)) {
    const [, index, line, message] = /^program-(\d+)\.ts\((\d+),\d+\): (.*)/s.exec(error) ?? [];
    if (!message) throw new Error(`The compiler said: ${error}`);
    errors[index].push(`line:${line}: ${message}`);
  }
  return Object.fromEntries(Object.keys(programs).map((name, index) => [name, errors[index]]));
}

/** Compiles each code block of the pages, and gives the errors of each page. */
export function compileBlocks(pages) {
  const blocks = pages.flatMap((page) => codeBlocks(page).map((text) => ({ page, text })));
  // The declarations go last, so that an error's line is that of the page.
  const programs = blocks.map(
    ({ page, text }) =>
      `${text}\n${declarationsFor(relative(root, page).replaceAll('\\', '/'), text)}`,
  );
  const errors = compilePrograms({ ...programs });
  const errorsOf = (page) => blocks.flatMap((block, at) => (block.page === page ? errors[at] : []));
  return Object.fromEntries(pages.map((page) => [page, errorsOf(page)]));
}
