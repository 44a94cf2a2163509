import { launchChromium, servePage } from '@ringshot/testkit';
import { beforeAll, describe, expect, test } from 'vitest';
import { expectScene } from './fixtures/expect-scene';
import { LOOKS, PLACES } from './fixtures/scenes';

/** The scenes whose edges are rounded in different ways. */
const SCENES = [...PLACES, ...LOOKS].filter(([name]) =>
  /fills the window|corners|flex bar|column-reverse|over the frame/.test(name),
);

const real = (ratio) => [
  ratio,
  'real',
  [`--force-device-scale-factor=${ratio}`, '--window-size=320,300'],
  { viewport: null },
];
// Under emulation a page is laid out at a ratio of 1, and then enlarged.
const EMULATED = [
  2,
  'emulated',
  [],
  { deviceScaleFactor: 2, viewport: { width: 320, height: 200 } },
];

describe.each([...[1.25, 1.5, 3].map(real), EMULATED])(
  'at a pixel ratio of %d, %s',
  (ratio, _kind, flags, settings) => {
    let tab;

    beforeAll(async () => {
      const site = await servePage(new URL('./fixtures/page.ts', import.meta.url));
      const browser = await launchChromium(flags);
      const page = await browser.newPage(settings);
      await page.goto(site.url);
      expect(await page.evaluate('devicePixelRatio')).toBe(ratio);
      tab = {
        page,
        run: (action, ...args) => page.evaluate(`(${action})(...${JSON.stringify(args)})`),
      };
      return () => Promise.all([browser.close(), site.close()]);
    });

    test.each(SCENES)('%s lies on the pixels of the screen', (_name, ...scene) =>
      expectScene(tab, ...scene),
    );
  },
);
