import { readFile, writeFile } from 'node:fs/promises';
import { library } from '../../tsup.preset';
import { inlineWorker } from '../offload/build/inline-worker';

const NOTICES = 'dist/THIRD-PARTY-NOTICES.txt';

/** The worker's text holds the encoders' bundled codecs, and potpack. */
async function writeNotices(): Promise<void> {
  const codecs = await readFile(`node_modules/@ringshot/encoders/${NOTICES}`, 'utf8');
  const potpack = await readFile('node_modules/potpack/LICENSE', 'utf8');
  await writeFile(NOTICES, `${codecs}\n== potpack ==\n\n${potpack.trim()}\n`);
}

export default library({
  entry: ['src/index.ts', 'src/node.ts'],
  dts: { entry: 'src/index.ts' },
  esbuildPlugins: [inlineWorker('src/worker/main.ts', ['fast-png', 'upng'])],
  onSuccess: writeNotices,
});
