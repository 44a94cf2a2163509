import { library } from '../../tsup.preset';
import { inlineWorker } from '../offload/build/inline-worker';

export default library({
  entry: ['src/index.ts', 'src/node.ts'],
  dts: { entry: 'src/index.ts' },
  esbuildPlugins: [inlineWorker('src/worker/main.ts', ['fast-png', 'upng'])],
});
