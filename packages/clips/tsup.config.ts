import { readFileSync } from 'node:fs';
import { library, licenceOf, NOTICES, writeNotices } from '../../tsup.preset';
import { compileAssembly } from '../internal/assembly/src';
import { inlineWorker } from '../internal/worker-tasks/build/inline-worker';

/** The worker's text holds these, and the encoders' bundled codecs. */
const LIBRARIES = ['potpack', 'gifenc', 'fast-png', 'fflate', 'iobuffer'];

const PARTS = ['fast-png', 'upng', 'gif-writer', 'read-png', 'sound-encoder', 'disk'];
const assembly = compileAssembly();

export default library({
  entry: ['src/index.ts', 'src/node.ts', 'src/off.ts'],
  dts: { entry: 'src/index.ts' },
  esbuildPlugins: [assembly, inlineWorker('src/worker/main.ts', PARTS, [assembly])],
  esbuildOptions(options) {
    // Its build for Node imports Node's modules, and this code serves browsers too.
    options.alias = { fflate: 'fflate/browser' };
  },
  async onSuccess() {
    const ofCodecs = readFileSync(`../encoders/dist/${NOTICES}`, 'utf8');
    writeNotices([ofCodecs, ...LIBRARIES.map((name) => licenceOf(name))]);
  },
});
