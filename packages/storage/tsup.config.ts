import { readFileSync, writeFileSync } from 'node:fs';
import { library } from '../../tsup.preset';

// client-zip is bundled into a chunk that loads on use. As a dependency, Vite could discover it
// only at the first shot, and would reload the game.
export default library({
  entry: { index: 'src/index.ts', node: 'src/node/index.ts' },
  async onSuccess() {
    const licence = readFileSync('node_modules/client-zip/LICENSE.txt', 'utf8');
    writeFileSync('dist/THIRD-PARTY-NOTICES.txt', `== client-zip ==\n\n${licence}`);
  },
});
