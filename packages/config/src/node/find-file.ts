import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { FILE_NAME } from '../parse-config';

function isRepositoryRoot(folder: string): boolean {
  if (['.git', 'pnpm-workspace.yaml'].some((name) => existsSync(join(folder, name)))) return true;
  try {
    return 'workspaces' in JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  } catch {
    return false;
  }
}

// lstat, so that a link to nowhere is reported as such and not passed over.
function isPresent(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

/**
 * The nearest config from `cwd` up to the project's root: that of the repository or workspace,
 * else the nearest folder with a package.json. A stranger's file further up is never used.
 */
export function findFile(cwd: string): string | undefined {
  const folders = [cwd];
  for (let at = cwd; dirname(at) !== at; at = dirname(at)) folders.push(dirname(at));
  const root =
    folders.find(isRepositoryRoot) ??
    folders.find((folder) => existsSync(join(folder, 'package.json'))) ??
    cwd;
  return folders
    .slice(0, folders.indexOf(root) + 1)
    .map((folder) => join(folder, FILE_NAME))
    .find(isPresent);
}
