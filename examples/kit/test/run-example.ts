import { execFile } from 'node:child_process';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { launchChromium, linkPackage, scratchFolder } from '@ringshot/testkit';
import { createServer } from 'vite';

/** Copies an example, unchanged, to where it can save without touching the checkout. */
function copyExample(name) {
  const original = fileURLToPath(new URL(`../../${name}`, import.meta.url));
  const folder = join(scratchFolder(), 'examples', name);
  for (const entry of ['src', 'index.html', 'package.json', 'screenshots.toml', 'vite.config.ts']) {
    const from = join(original, entry);
    if (existsSync(from)) cpSync(from, join(folder, entry), { recursive: true });
  }
  // One link for each package, so that Vite's caches land in the copy.
  for (const entry of readdirSync(join(original, 'node_modules'))) {
    if (!entry.startsWith('.')) linkPackage(folder, entry, join(original, 'node_modules', entry));
  }
  return folder;
}

/** Runs a Node example until it exits. Rejects if it fails. */
export async function runInNode(name) {
  const folder = copyExample(name);
  const output = await promisify(execFile)(process.execPath, ['--import', 'tsx', 'src/main.ts'], {
    cwd: folder,
  });
  return { folder, ...output };
}

/** Serves a browser example with its own Vite config, and opens it in Chromium. */
export async function runInBrowser(name, seed = 1) {
  const root = copyExample(name);
  const server = await createServer({
    root,
    logLevel: 'warn',
    server: { host: '127.0.0.1', port: 0 },
  });
  await server.listen();
  const url = server.resolvedUrls.local[0];
  const browser = await launchChromium();
  // A small window is quicker in software, and has CSS show the canvas at half of its size.
  const page = await browser.newPage({ viewport: { width: 512, height: 400 } });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(`${url}?seed=${seed}`, { timeout: 120_000 });
  return {
    browser,
    page,
    errors,
    /** Spares the cores, once the game has saved all that is wanted. */
    stopGame: () => page.evaluate('requestAnimationFrame = () => {}; 0'),
    output: join(root, '.screenshots'),
    async close() {
      await browser.close();
      await server.close();
    },
  };
}
