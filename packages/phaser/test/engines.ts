import { decodePng } from '@ringshot/testkit';
import { openGame } from '@ringshot/testkit/engines/open-game';
import { expect } from 'vitest';

const withRenderers = (versions) =>
  versions.flatMap((version) => ['WEBGL', 'CANVAS'].map((renderer) => [version, renderer]));

export const NEWEST = withRenderers(['newest 3', 'newest 4']);
/** With the oldest releases that the peer range allows. */
export const ENGINES = [...NEWEST, ...withRenderers(['oldest 3', 'oldest 4'])];

export const openPage = () => openGame(new URL('./page/main.ts', import.meta.url));

export function pictureOf({ shot, error }) {
  expect(error).toBeUndefined();
  return decodePng(Buffer.from(shot.bytes, 'base64'));
}
