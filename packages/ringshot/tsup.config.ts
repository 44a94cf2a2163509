import { library } from '../../tsup.preset';
import { inlineWorker } from '../offload/build/inline-worker';

export default library({
  entry: { index: 'src/index.ts', node: 'src/node.ts', 'ringshot-worker': 'src/worker/node.ts' },
  dts: { entry: 'src/index.ts', banner: '/// <reference lib="esnext.disposable" />' },
  shims: true,
  esbuildPlugins: [inlineWorker('src/worker/web.ts', ['fast-png', 'upng', 'jpeg-js', 'burn-in'])],
});
