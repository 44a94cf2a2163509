import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const FOLDER = 'dist/standalone';
const NOTICES = 'THIRD-PARTY-NOTICES.txt';
const ENTRY = `export { createScreenshots } from './dist/index.js';
  export { browserSink, downloadZip, httpSink } from '@ringshot/storage';`;

const read = (path: string): string => readFileSync(path, 'utf8').trim();

function licenceOf(folder: string): string {
  const file = readdirSync(folder).find((name) => /^licen[sc]e/i.test(name));
  if (!file) throw new Error(`${folder} is bundled, but has no licence file.`);
  return `== ${JSON.parse(read(join(folder, 'package.json'))).name} ==\n\n${read(join(folder, file))}`;
}

function noticesFor(inputs: string[]): string {
  const libraries = inputs.flatMap(
    (path) => path.match(/.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
  const sections = [...new Set(libraries)].sort().map(licenceOf);
  // The codecs are already part of the encoders' own files.
  const codecs = read(`node_modules/@ringshot/encoders/dist/${NOTICES}`);
  return `${[codecs, ...sections].join('\n\n')}\n`;
}

/** Bundles the built package into a folder of ES modules that a page can load as they are. */
export async function buildStandalone(): Promise<void> {
  const { metafile } = await build({
    stdin: { contents: ENTRY, resolveDir: '.' },
    outdir: FOLDER,
    entryNames: 'ringshot',
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    banner: { js: `/*! ringshot: see LICENSE and ${NOTICES} */` },
    metafile: true,
  });
  const notices = noticesFor(Object.keys(metafile.inputs));
  // The folder is copied on its own, and the worker's text in the other builds holds libraries too.
  for (const folder of [FOLDER, 'dist']) writeFileSync(join(folder, NOTICES), notices);
  writeFileSync(join(FOLDER, 'LICENSE'), `${read('../../LICENSE')}\n`);
}
