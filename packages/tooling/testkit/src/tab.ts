import { launchChromium } from './chromium';
import { launchFirefox } from './firefox';
import { launchWebKit } from './webkit/browser';
import { inFirefox, inWebKit } from './which-browser';

/** The part of a page that Playwright, Puppeteer and our WebKit driver have in common. */
interface Page {
  on(event: 'console', listener: (message: { text(): string }) => void): unknown;
  on(event: 'pageerror', listener: (error: Error) => void): unknown;
  goto(url: string): Promise<unknown>;
  evaluate(code: string): Promise<unknown>;
  close(): Promise<void>;
}

interface Launched {
  newPage(): Promise<unknown>;
  close(): Promise<void>;
}

export interface Tab {
  page: Page;
  /** Console lines, and uncaught errors and rejections. */
  logs: string[];
  errors: string[];
  /** Runs a function in the page. Its arguments and result are JSON. */
  run(action: (...args: never[]) => unknown, ...args: unknown[]): Promise<unknown>;
}

export interface TestBrowser {
  open(url: string): Promise<Tab>;
  close(): Promise<void>;
}

export interface BrowserSettings {
  /** Preferences. */
  firefox?: object;
  /** Flags. */
  webkit?: string[];
}

async function launch({ firefox, webkit }: BrowserSettings): Promise<Launched> {
  if (inWebKit) return launchWebKit(webkit);
  if (inFirefox) return launchFirefox(firefox);
  return launchChromium();
}

/** The browser of this run. */
export async function launchBrowser(settings: BrowserSettings = {}): Promise<TestBrowser> {
  const browser = await launch(settings);
  return {
    async open(url) {
      const page = (await browser.newPage()) as Page;
      const logs: string[] = [];
      const errors: string[] = [];
      page.on('console', (message) => logs.push(message.text()));
      page.on('pageerror', ({ message }) => {
        // Firefox reports what a policy blocked as an error, even if the page handled it.
        const isBlock = /^(Content-Security-Policy|Cross-Origin Request Blocked):/.test(message);
        (isBlock ? logs : errors).push(message);
      });
      await page.goto(url);
      const run: Tab['run'] = async (action, ...args) => {
        const call = `(async () => JSON.stringify([await (${action})(...${JSON.stringify(args)})]))()`;
        return JSON.parse((await page.evaluate(call)) as string)[0];
      };
      return { page, logs, errors, run };
    },
    close: () => browser.close(),
  };
}
