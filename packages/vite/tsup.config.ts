import { library } from '../../tsup.preset';

export default library({
  // `require()` gives the function itself. The interop reads `exports`, which esbuild leaves empty.
  cjsInterop: true,
  footer: ({ format }) => ({
    js: format === 'cjs' ? 'exports.default = Object.assign(ringshot, { default: ringshot });' : '',
  }),
});
