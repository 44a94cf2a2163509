import { constants } from 'node:fs';
import { type FileHandle, lstat, open, readdir } from 'node:fs/promises';
import { extname, join } from 'node:path';
import type { ShotFile } from '@ringshot/storage';
import { Failure } from '../failure';

const FORMATS: Record<string, ShotFile['format']> = {
  '.png': 'png',
  '.jpg': 'jpeg',
  '.gif': 'gif',
  '.webm': 'webm',
  '.mp4': 'mp4',
};

/** One step of a path that cannot climb, name a drive or a stream, or be a hidden file. */
const isPlain = (name: string): boolean => /^[^./\\:\0][^/\\:\0]*$/.test(name);

/** The format that a file's name stands for. */
export function formatOf(name: string): ShotFile['format'] | undefined {
  return FORMATS[extname(name)];
}

/** The keys' folders. A link is no folder. */
export async function listFolders(outputDir: string): Promise<string[]> {
  const entries = await readdir(outputDir, { withFileTypes: true }).catch(() => []);
  return entries.filter((at) => at.isDirectory() && isPlain(at.name)).map((at) => at.name);
}

/** The pictures and clips in a key's folder, as `<folder>/<name>`. A link is no file. */
export async function listFiles(outputDir: string, folder: string): Promise<string[]> {
  const entries = await readdir(join(outputDir, folder), { withFileTypes: true }).catch(() => []);
  return entries
    .filter((entry) => entry.isFile() && isPlain(entry.name) && formatOf(entry.name))
    .map((entry) => `${folder}/${entry.name}`);
}

async function openShot(outputDir: string, file: string): Promise<FileHandle | undefined> {
  const [folder = '', name = '', ...deeper] = file.split('/');
  if (deeper.length > 0 || !isPlain(folder) || !isPlain(name) || !formatOf(name)) return undefined;
  const path = join(outputDir, folder, name);
  const [parent, self] = await Promise.all([lstat(join(outputDir, folder)), lstat(path)]);
  if (!parent.isDirectory() || !self.isFile()) return undefined;
  return open(path, constants.O_RDONLY | constants.O_NOFOLLOW);
}

/** The only way by which the server reads: a plain file in a plain folder of `outputDir`. */
export async function withShotFile<T>(
  outputDir: string,
  file: string,
  use: (handle: FileHandle, format: ShotFile['format']) => Promise<T>,
): Promise<T> {
  const handle = await openShot(outputDir, file).catch(() => undefined);
  if (!handle) throw new Failure('not-found', 'There is no such shot. It may have been deleted.');
  try {
    return await use(handle, formatOf(file) as ShotFile['format']);
  } finally {
    await handle.close();
  }
}
