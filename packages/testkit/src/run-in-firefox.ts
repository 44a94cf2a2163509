// Runs the WebGL and 2D tests of the facade and the adapters in Firefox, which has WebGL only with a display.
import { spawnSync } from 'node:child_process';
import { requireProgram } from './programs';

if (!process.env.FIREFOX_PATH)
  requireProgram('firefox-esr', 'firefox-esr', 'libgl1-mesa-dri', 'libegl1', 'libgl1');
const files = [
  '.browser.test.ts',
  'packages/babylon/',
  'packages/three/',
  'packages/pixi/',
  'packages/phaser/',
  'packages/recipes/',
  'packages/bitecs/test/browser',
];
const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY;
const display = hasDisplay ? [] : [requireProgram('xvfb-run', 'xvfb', 'xauth'), '--auto-servernum'];
// One file at a time: a window that another one covers gets no animation frames.
const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--no-file-parallelism', ...files];
const [command, ...args] = [...display, process.execPath, ...vitest, ...process.argv.slice(2)];

const { status } = spawnSync(command as string, args, {
  stdio: 'inherit',
  env: { ...process.env, RINGSHOT_BROWSER: 'firefox' },
});
process.exit(status ?? 1);
