import { decodePng, launchBrowser, pixelAt, servePage } from '@ringshot/testkit';
import { afterAll, expect, onTestFinished } from 'vitest';
import { pixelsOf } from './pictures';

/** How many pixels of a shot, laid on white as the page is, are not those of the screen. */
export function unequalPixels(result, screen) {
  let count = 0;
  for (const { x, y, color } of pixelsOf(result)) {
    const shown = pixelAt(screen, x, y);
    const laid = (i) => 255 + ((color[i] - 255) * color[3]) / 255;
    if ([0, 1, 2].some((i) => Math.abs(laid(i) - shown[i]) > 1)) count++;
  }
  return count;
}

/**
 * Opens a page with a `breakableGame`. Gives a function that starts a game, plants a bug in it, and
 * returns the shots and what the browser shows: `before` the bug, and `after` all the shots.
 */
export async function openBreakableGame(entry, size, options) {
  const site = await servePage(entry, options);
  const browser = await launchBrowser();
  const tab = await browser.open(site.url);
  afterAll(() => Promise.all([browser.close(), site.close()]));
  const call = (...args) => tab.run((name, ...rest) => game[name](...rest), ...args);
  const look = async () => decodePng(await tab.page.screenshot({ clip: { x: 0, y: 0, ...size } }));

  /** For a bug that `spoilsScreen`, `before` is from between the error and the first shot. */
  return async (setUp, bug, { spoilsScreen = false, shootsLater = true } = {}) => {
    await call('startBreakable', ...setUp);
    onTestFinished(async () => {
      await call('endBreakable');
      const complaints = tab.logs.splice(0).filter((line) => /INVALID_|While \w+ing/.test(line));
      const others = tab.errors.splice(0).filter((message) => !message.includes('planted bug'));
      expect([...complaints, ...others]).toEqual([]);
    });
    if (spoilsScreen) await call('plantUnheard', bug);
    const before = await look();
    const error = await call('errorShot', spoilsScreen ? null : bug);
    expect(error.shot.data.error.message).toMatch('planted bug');
    const later = shootsLater ? await call('shootLater') : undefined;
    return { before, error, later, after: await look() };
  };
}

/** The error's shot is the screen, which it has not changed. */
export function expectErrorShotOfScreen({ before, error, after }) {
  const { width, height } = before;
  expect(error.shot, error.shot.data.warning).toMatchObject({ width, height });
  expect([unequalPixels(error, before), unequalPixels(error, after)]).toEqual([0, 0]);
}

/** All shots are the screen, which they have not changed, and the entity is the red thing on it. */
export function expectShotsOfScreen({ before, error, later, after }) {
  const [width, height] = [before.width, before.height];
  expect([error.shot, later.full.shot]).toMatchObject(Array(2).fill({ width, height }));
  const shots = [error, later.full, later.crop];
  expect(shots.map((shot) => unequalPixels(shot, before))).toEqual([0, 0, 0]);
  expect(unequalPixels(error, after), 'pixels that the shots changed on screen').toBe(0);
  for (const result of [later.crop, later.alone]) {
    const red = [...pixelsOf(result)].filter(({ color }) => `${color}` === '255,0,0,255');
    expect(red.length).toBeGreaterThan((result.shot.width * result.shot.height) / 4);
  }
}

/** The error is recorded without a picture, for `cause`. */
export function expectNoPicture({ error }, cause) {
  expect(error.shot.data.warning).toMatch(/^The picture is missing/);
  expect(error.shot.data.warning).toMatch(cause);
}

/** The same, and the screen is as it was. */
export function expectRefusal(result, cause) {
  const { before, after } = result;
  expectNoPicture(result, cause);
  expect(Buffer.compare(after.data, before.data), 'the screen has changed').toBe(0);
}
