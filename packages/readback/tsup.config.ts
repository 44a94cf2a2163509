import { library } from '../../tsup.preset';

export default library({ entry: { index: 'src/index.ts', pixels: 'src/convert/index.ts' } });
