import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Options } from 'tsup';

/**
 * Writes each file's types from its annotations alone, without loading or checking what it imports.
 * `pnpm typecheck` does the checking. An export that lacks an annotation stops the build.
 */
const FROM_ANNOTATIONS = {
  isolatedDeclarations: true,
  noCheck: true,
  noResolve: true,
  // tsup would read the standard library anew for each file, which takes most of a build's time.
  lib: [],
  types: ['../tooling/release/build/bare-globals.d.ts'],
};

type Types = Exclude<Options['dts'], string | boolean>;

/** How every published package is built: ES modules and CommonJS, with types for both. */
export function library({ dts, ...options }: Options & { dts?: Types } = {}): Options {
  return {
    entry: ['src/index.ts'],
    format: ['esm', 'cjs'],
    target: 'es2022',
    dts: { ...dts, compilerOptions: { ...FROM_ANNOTATIONS, ...dts?.compilerOptions } },
    clean: true,
    // Drops bare imports of shared chunks, about which users' bundlers would warn.
    treeshake: { moduleSideEffects: false },
    // Bundlers and Deno recognise Node's modules by the prefix.
    removeNodeProtocol: false,
    ...options,
  };
}

/** The `dts` of a package that exports types of an internal one. They are built in, as its code is. */
export function withInternalTypes(name: string): Types {
  const paths = { [`@ringshot/${name}`]: [`../internal/${name}/src/index.ts`] };
  return { compilerOptions: { baseUrl: '.', paths } };
}

/** The licences of bundled code ask that this file go wherever that code does. */
export const NOTICES = 'THIRD-PARTY-NOTICES.txt';

export const notice = (name: string, text: string): string => `== ${name} ==\n\n${text.trim()}\n`;

/** The notice of a library that is installed in the folder `within`. */
export function licenceOf(name: string, within = 'node_modules'): string {
  const file = readdirSync(join(within, name)).find((one) => /^licen[sc]e/i.test(one));
  if (!file) throw new Error(`${name} is bundled, but has no licence file.`);
  return notice(name, readFileSync(join(within, name, file), 'utf8'));
}

export function writeNotices(notices: string[], folder = 'dist'): void {
  writeFileSync(join(folder, NOTICES), notices.join('\n'));
}
