import { library } from '../../tsup.preset';

export default library({ entry: { index: 'src/index.ts', node: 'src/node/index.ts' } });
