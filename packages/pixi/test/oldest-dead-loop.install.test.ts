import { expectShotsOfScreen, openBreakableGame } from '@ringshot/testkit/engines/broken-game';
import { test } from 'vitest';
import { alias } from './oldest-version';

const page = new URL('./breakable-page.ts', import.meta.url);
const breakGame = await openBreakableGame(page, { width: 200, height: 160 }, { alias });

test('an error in the update gives the screen', async () => {
  expectShotsOfScreen(await breakGame(['webgl', { hasEffects: true }], 'in the update'));
});
