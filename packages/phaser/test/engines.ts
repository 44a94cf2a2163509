import { rowsHere } from '@ringshot/testkit';
import { openGame } from '@ringshot/testkit/engines/open-game';

export const PAGE = new URL('./page/main.ts', import.meta.url);
export const openPage = () => openGame(PAGE);

/** Each with its renderer. These two run every test, and the others what may differ in them. */
const MAIN = [
  ['newest 3', 'WEBGL'],
  ['newest 4', 'WEBGL'],
];
export const ENGINES = rowsHere(
  [
    ...MAIN,
    ['newest 3', 'CANVAS'],
    ['newest 4', 'CANVAS'],
    // The oldest releases that the peer range allows.
    ['oldest 3', 'WEBGL'],
    ['oldest 3', 'CANVAS'],
    ['oldest 4', 'WEBGL'],
  ],
  /newest 3.*WEBGL|newest 4/,
);

export const isMain = (engine) => MAIN.some((main) => `${main}` === `${engine}`);
