import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import type { UserConfig } from 'vite';

const PACKAGES = ['ringshot', '@ringshot/storage', '@ringshot/clips', '@ringshot/loop'];

function isInstalled(name: string, folder: string): boolean {
  const path = join(folder, 'node_modules', name);
  // A link to a workspace is source to Vite, and is not pre-bundled.
  if (existsSync(path)) return realpathSync(path).split(sep).includes('node_modules');
  return dirname(folder) !== folder && isInstalled(name, dirname(folder));
}

/**
 * The packages to pre-bundle from the start. Vite's scan does not enter workers, so it would
 * find a worker game's imports late, and reload the page.
 */
export function installedPackages({ root = '.', optimizeDeps }: UserConfig): string[] {
  return PACKAGES.filter(
    (name) => !optimizeDeps?.exclude?.includes(name) && isInstalled(name, resolve(root)),
  );
}
