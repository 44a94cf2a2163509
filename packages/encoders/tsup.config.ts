import { library, writeNotices } from '../../tsup.preset';
import { compileAssembly } from '../internal/assembly/src';
import { bundleCodecs, codecNotices } from './build/bundle-codecs';

export default library({
  // So that CommonJS, too, loads a codec only when it is used.
  splitting: true,
  esbuildPlugins: [compileAssembly(), bundleCodecs()],
  onSuccess: async () => writeNotices(codecNotices()),
});
