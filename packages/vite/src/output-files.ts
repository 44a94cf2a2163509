import { basename, normalize, sep } from 'node:path';
import type { Config } from '@ringshot/config';
import { parseShotName } from '@ringshot/storage';

/**
 * Whether Vite's watcher must ignore a path, lest saving reload the game. A folder such as
 * `assets` or `.` may hold sources too, so there it goes by the file's name.
 */
export function isOutput({ outputDir }: Config, path: string): boolean {
  if (!(normalize(path) + sep).startsWith(outputDir + sep)) return false;
  const name = basename(path);
  return (
    basename(outputDir) === '.screenshots' || name.startsWith('.ringshot-') || !!parseShotName(name)
  );
}
