import { library } from '../../tsup.preset';

// With these two, `require('@ringshot/vite')` is the plugin function itself.
export default library({ cjsInterop: true, splitting: true });
