import { readFileSync, writeFileSync } from 'node:fs';
import { library } from '../../tsup.preset';

/** Built in, since most have no CommonJS form, and so that an install cannot change a verdict. */
const LIBRARIES = ['pixelmatch', 'fast-png', 'fflate', 'iobuffer', 'jpeg-js'];

async function writeNotices(): Promise<void> {
  const read = (path: string): string => readFileSync(`node_modules/${path}`, 'utf8');
  const decoder = read('jpeg-js/lib/decoder.js');
  const start = decoder.indexOf('Copyright');
  const notices = [
    ...LIBRARIES.map((name) => [name, read(`${name}/LICENSE`)] as const),
    ["jpeg-js's decoder", decoder.slice(start, decoder.indexOf('*/', start))] as const,
  ];
  const sections = notices.map(([name, text]) => `== ${name} ==\n\n${text.trim()}\n`);
  writeFileSync('dist/THIRD-PARTY-NOTICES.txt', sections.join('\n'));
}

export default library({
  entry: { index: 'src/index.ts', vitest: 'src/vitest/index.ts' },
  esbuildOptions(options) {
    // Its build for Node imports Node's modules, and this code serves browsers too.
    options.alias = { fflate: 'fflate/browser' };
  },
  onSuccess: writeNotices,
});
