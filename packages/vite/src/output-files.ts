import { basename, normalize, sep } from 'node:path';
import type { Config } from '@ringshot/config';

const OUR_NAME = /^(\d{4}-\d\d-\d\dT[\d-]{12}Z_f\d+|\.ringshot-)/;

/**
 * Whether Vite's watcher must ignore a path, lest saving reload the game. A folder such as
 * `assets` or `.` may hold sources too, so there it goes by the file's name.
 */
export function isOutput({ outputDir }: Config, path: string): boolean {
  if (!(normalize(path) + sep).startsWith(outputDir + sep)) return false;
  return basename(outputDir) === '.screenshots' || OUR_NAME.test(basename(path));
}
