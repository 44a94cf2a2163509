import asc from 'assemblyscript/asc';
import type { Plugin } from 'esbuild';

const FLAGS = '-o out.wasm -O3 --noAssert --runtime stub --enable simd'.split(' ');

async function compile(folder: string): Promise<string> {
  let binary: Uint8Array = new Uint8Array();
  const { error, stderr } = await asc.main(['assembly/index.ts', '--baseDir', folder, ...FLAGS], {
    writeFile(_name, contents): void {
      binary = contents as Uint8Array;
    },
  });
  if (error) throw new Error(`${error.message}\n${stderr}`);
  return Buffer.from(binary).toString('base64');
}

/**
 * Provides `built:wasm`: the sources in assembly/, compiled, as base64 that any bundler can carry.
 */
export function compileAssembly(folder = '.'): Plugin {
  let base64: Promise<string> | undefined;
  return {
    name: 'compile-assembly',
    setup(build): void {
      build.onResolve({ filter: /^built:wasm$/ }, () => ({ path: 'wasm', namespace: 'assembly' }));
      build.onLoad({ filter: /./, namespace: 'assembly' }, async () => {
        base64 ??= compile(folder);
        return { contents: await base64, loader: 'text' };
      });
    },
  };
}
