import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, BrowserContext } from 'playwright-core';
import { borrow, type Reusable } from './lend';
import { chromiumPath } from './programs/browsers';

// With fewer of these there is a WebGPU adapter, but its device is lost at the first canvas frame.
const SOFTWARE_GPU = [
  '--enable-unsafe-webgpu',
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
  '--use-angle=swiftshader',
  '--use-webgpu-adapter=swiftshader',
  '--enable-unsafe-swiftshader',
];
const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];
// Each new window would start these, for more than the cost of its page.
const UNUSED = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
  // A new frame for each load of a page.
  'RenderDocument',
];
// Our --disable-features replaces Playwright's. These of its list change pages, or use the network.
const AS_PLAYWRIGHT = [
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'ThirdPartyStoragePartitioning',
];

async function start(extraFlags: string[]): Promise<Reusable & { browser: Browser }> {
  const executablePath = chromiumPath();
  const { chromium } = await import('playwright-core');
  const features = `--disable-features=${[...UNUSED, ...AS_PLAYWRIGHT]}`;
  const args = [...SOFTWARE_GPU, ...OFFLINE, features, ...extraFlags];
  const browser = await chromium.launch({ executablePath, args });
  const session = await browser.newBrowserCDPSession();
  return {
    browser,
    async reset() {
      await Promise.all(browser.contexts().map((context) => context.close()));
      // After a few crashes of its GPU process, Chromium gives pages no GPU any more.
      const { gpu } = await session.send('SystemInfo.getInfo');
      return extraFlags.length === 0 && Number(gpu.auxAttributes?.processCrashCount) === 0;
    },
    quit: () => browser.close(),
  };
}

/**
 * Headless Chromium with WebGPU, WebGL and WebCodecs on a software GPU, and with no page.
 * `close()` leaves it running for the next test file, unless it has flags of its own.
 */
export async function launchChromium(extraFlags: string[] = []): Promise<Browser> {
  const { one, giveBack } = await borrow(`chromium ${extraFlags}`, () => start(extraFlags));
  // Each frame is drawn in software, at the size of the window.
  const newPage: Browser['newPage'] = (options) =>
    one.browser.newPage({ viewport: { width: 480, height: 360 }, ...options });
  return Object.create(one.browser, { newPage: { value: newPage }, close: { value: giveBack } });
}

/** Chromium with its storage on disk in `folder`, where a later one finds it. */
export async function launchWithProfile(folder: string, flags: string[]): Promise<BrowserContext> {
  const { chromium } = await import('playwright-core');
  const args = [...OFFLINE, `--disable-features=${[...UNUSED, ...AS_PLAYWRIGHT]}`, ...flags];
  return chromium.launchPersistentContext(folder, { executablePath: chromiumPath(), args });
}

/** Chromium or Chrome with `folder` loaded as an extension, whose files are then under `url`. */
export async function launchExtension(
  folder: string,
): Promise<{ context: BrowserContext; url: string }> {
  const manifest = { manifest_version: 3, name: 'game', version: '1' };
  writeFileSync(join(folder, 'manifest.json'), JSON.stringify(manifest));
  const executablePath = chromiumPath();
  const { chromium } = await import('playwright-core');
  const context = await chromium.launchPersistentContext('', {
    executablePath,
    args: [...OFFLINE, '--enable-unsafe-extension-debugging'],
    ignoreDefaultArgs: ['--disable-extensions'],
  });
  // Google Chrome ignores the flag --load-extension.
  const session = await (context.browser() as Browser).newBrowserCDPSession();
  const { id } = await session.send('Extensions.loadUnpacked', { path: folder });
  return { context, url: `chrome-extension://${id}/` };
}
