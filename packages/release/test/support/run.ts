import { execFile } from 'node:child_process';
import { findProgram } from '@ringshot/testkit';
import { readManifest, root } from '../../src/workspace';

// What the test runner and the package manager around it have set is not a user's environment.
const OURS =
  /^(npm_(?!config_(registry|cache|userconfig)$)|PNPM_|VITEST|NODE_(ENV|PATH)$|INIT_CWD$)/;
export const userEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  NO_COLOR: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
  npm_config_update_notifier: 'false',
};

/** Runs a program to its end, and rejects with all that it printed if it fails. */
export function run(cwd, [program, ...args], env = {}) {
  return new Promise((resolve, reject) => {
    const options = { cwd, env: { ...userEnv, ...env }, maxBuffer: 2 ** 26 };
    execFile(program, args, options, (error, stdout, stderr) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve({ stdout, stderr }),
    );
  });
}

export const pnpm = findProgram('pnpm')
  ? ['pnpm']
  : ['npx', '-y', readManifest(root).packageManager];
