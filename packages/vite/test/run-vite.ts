import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { stripVTControlCharacters } from 'node:util';
import { expect, onTestFinished } from 'vitest';

export const PATIENT = { timeout: 90_000 };

/** Runs Vite's own command in a project, as its user would. */
export function runVite(root: string, ...args: string[]) {
  // The test runner's NODE_ENV would turn a production build into another kind.
  const env = { ...process.env, NODE_ENV: undefined };
  const child = spawn(process.execPath, ['node_modules/vite/bin/vite.js', ...args], {
    cwd: root,
    env,
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk;
    });
  }
  const exited = once(child, 'close').then(([code]) => code);
  const stop = () => {
    child.kill();
    return exited;
  };
  onTestFinished(stop);
  return { exited, stop, output: () => stripVTControlCharacters(output) };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function startVite(root: string, command = 'dev', wanted?: number) {
  const port = wanted ?? (await freePort());
  const vite = runVite(root, command, '--host', '127.0.0.1', '--port', String(port));
  await expect
    .poll(vite.output, PATIENT)
    .toMatch(command === 'dev' ? /Gallery: +\S+\n/ : /Local: +\S+\n/);
  return { ...vite, port, url: /Local: +(\S+)/.exec(vite.output())[1] };
}

/** A page that records its loads, requests and complaints. */
export async function openPage(browser, url: string) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const seen = { loads: 0, requests: [], complaints: [] };
  page.on('load', () => seen.loads++);
  page.on('request', (request) => seen.requests.push(request.url()));
  page.on('pageerror', (error) => seen.complaints.push(error.message));
  page.on('console', (message) => {
    if (['warning', 'error'].includes(message.type())) seen.complaints.push(message.text());
  });
  await page.goto(url);
  // Absent while the page reloads.
  const first = () => page.evaluate('globalThis.first').catch(() => undefined);
  return { page, seen, first };
}
