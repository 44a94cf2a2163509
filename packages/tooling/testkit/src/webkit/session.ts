import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { startDisplay } from '../display';
import { scratchFolder } from '../scratch-folder';

const SCREEN = '1600x1200';
// Every frame is drawn in software, at the size of the window.
const WINDOW = '--geometry=480x400';
// Mesa spends longer on optimising a shader, and on sharing out a small picture, than on drawing.
const QUICK_MESA = { GALLIVM_PERF: 'nopt', LP_NUM_THREADS: '0' };
const START_TRIES = 300;
const SCRIPT_TIMEOUT_MS = 100_000;

/** A WebDriver session. */
export interface Session {
  /** `path` is what follows the session's own. */
  send<Value>(method: string, path: string, body?: object): Promise<Value>;
  close(): Promise<void>;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Safari's engine, as WebKitGTK on a display of its own, spoken to through WebDriver. */
export async function startWebKit(flags: string[]): Promise<Session> {
  const display = await startDisplay(SCREEN);
  const port = await freePort();
  const env = {
    PATH: process.env.PATH,
    HOME: scratchFolder(),
    DISPLAY: display.name,
    ...QUICK_MESA,
  };
  const address = ['--host=127.0.0.1', `--port=${port}`];
  const server = spawn('WebKitWebDriver', address, { env, stdio: 'ignore' });
  const stop = (): void => {
    process.off('exit', stop);
    server.kill();
    display.stop();
  };
  process.on('exit', stop);

  async function send<Value>(method: string, path: string, body?: object): Promise<Value> {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = (await response.json()) as {
      value: Value & { error?: string; message?: string };
    };
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }

  try {
    for (
      let tries = 0;
      tries < START_TRIES && !(await send('GET', '/status').catch(() => false));
      tries++
    )
      await sleep(100);
    const alwaysMatch = {
      timeouts: { script: SCRIPT_TIMEOUT_MS },
      'webkitgtk:browserOptions': { args: ['--automation', WINDOW, ...flags] },
    };
    const capabilities = { alwaysMatch };
    const { sessionId } = await send<{ sessionId: string }>('POST', '/session', { capabilities });
    const session = `/session/${sessionId}`;
    return {
      send: (method, path, body) => send(method, session + path, body),
      async close() {
        // After a crash there is no session left to end.
        await send('DELETE', session).catch(() => {});
        stop();
      },
    };
  } catch (error) {
    stop();
    throw error;
  }
}
