import { fileURLToPath } from 'node:url';
import { here } from '@ringshot/testkit';
import { expectShotsOfScreen, openBreakableGame } from '@ringshot/testkit/engines/broken-game';
import { expectTightCrop } from '@ringshot/testkit/engines/expect-crop';
import { openGame } from '@ringshot/testkit/engines/open-game';
import { describe, expect, test } from 'vitest';
import manifest from '../package.json';
import { expectAsOnScreen } from './expect-as-on-screen';
import { expectNoHarm } from './expect-no-harm';

const oldest = fileURLToPath(new URL('../node_modules/babylon-oldest', import.meta.url));
const alias = { '@babylonjs/core': oldest };
const page = new URL('./page.ts', import.meta.url);
const game = await openGame(page, { alias });
const breakGame = await openBreakableGame(page, { width: 240, height: 180 }, { alias });

test('this is the oldest version of the peer range', async () => {
  expect(manifest.peerDependencies['@babylonjs/core']).toBe(`>=${await game('version')}`);
});

describe.each(here(['WebGL 2', 'WebGPU']))('%s', (kind) => {
  const setUps = [
    { subject: 'instance', style: 'a split screen' },
    { subject: 'source of instances' },
    { subject: 'mesh with thin instances' },
    { subject: 'skinned mesh' },
  ];
  test.each(kind === 'WebGPU' ? setUps.slice(0, 1) : setUps)(
    'crops and isolates %j',
    async (setUp) => {
      expectTightCrop(await game('shoot', kind, setUp));
      expectAsOnScreen(await game('alone', kind, setUp));
    },
  );

  test('isolates with tone mapping, and changes no frame', async () => {
    const setUp = { subject: 'instance', look: 'tone mapping in a pipeline' };
    expectAsOnScreen(await game('alone', kind, setUp));
    await expectNoHarm(game, kind, setUp);
  });
});

test('an error in the update gives the screen', async () => {
  expectShotsOfScreen(
    await breakGame(['WebGL 2', ['glow', 'particles', 'pipeline']], 'in the update'),
  );
});
