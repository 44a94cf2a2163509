import { copyFile } from 'node:fs/promises';
import { library } from '../../tsup.preset';
import { inlineWorker } from '../offload/build/inline-worker';

const NOTICES = 'dist/THIRD-PARTY-NOTICES.txt';

export default library({
  entry: ['src/index.ts', 'src/node.ts'],
  dts: { entry: 'src/index.ts' },
  esbuildPlugins: [inlineWorker('src/worker/main.ts', ['fast-png', 'upng'])],
  // The worker's text holds the encoders' bundled codecs.
  onSuccess: () => copyFile(`node_modules/@ringshot/encoders/${NOTICES}`, NOTICES),
});
