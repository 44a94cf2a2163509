import { join } from 'node:path';
import ts from 'typescript';
import { packagesIn, root } from '../../src/workspace';
import { codeBlocks } from './markdown';
import { describeError } from './type-check';

const GLOBALS = `declare const canvas: HTMLCanvasElement;
  declare const shots: import('ringshot').Shots;
  declare const pixels: import('ringshot').Pixels;`;

const { options } = ts.convertCompilerOptionsFromJson(
  {
    strict: true,
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
    moduleDetection: 'force',
    lib: ['es2023', 'dom', 'dom.iterable', 'esnext.disposable'],
    types: ['node', '@webgpu/types'],
    skipLibCheck: true,
  },
  root,
);

/** Compiles each block as a module of its own, and gives the errors of each page. */
export function compileBlocks(pages) {
  const blocks = pages.flatMap((page) =>
    codeBlocks(page).map((text, index) => ({ page, text, file: `${page}.${index}.ts` })),
  );
  const texts = new Map(blocks.map(({ file, text }) => [file, text]));
  texts.set(join(root, 'globals.d.ts'), GLOBALS);

  // A block may import whatever any package or example can.
  const places = ['packages', 'examples'].flatMap((name) => packagesIn(join(root, name)));
  const importers = places.map(({ folder }) => join(folder, 'block.ts'));
  const host = ts.createCompilerHost(options);
  const cache = ts.createModuleResolutionCache(root, (name) => name, options);
  const resolve = (name, from) => ts.resolveModuleName(name, from, options, ts.sys, cache);
  host.getCurrentDirectory = () => root;
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  host.resolveModuleNameLiterals = (literals, from) =>
    literals.map(({ text }) => {
      const results = (texts.has(from) ? importers : [from]).map((at) => resolve(text, at));
      return (
        results.find(({ resolvedModule }) => resolvedModule?.extension.endsWith('ts')) ?? results[0]
      );
    });

  const program = ts.createProgram([...texts.keys()], options, host);
  const errors = Object.fromEntries(pages.map((page) => [page, []]));
  for (const { page, file } of blocks) {
    const found = ts.getPreEmitDiagnostics(program, program.getSourceFile(file));
    errors[page].push(...found.map((error) => describeError(error).replace(file, 'line')));
  }
  return errors;
}
