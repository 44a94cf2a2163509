import { randomUUID } from 'node:crypto';
import { type Stats, writeFile } from 'node:fs';
import { link, lstat, readdir, rename, unlink } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { codeOf } from './disk-errors';
import { flush } from './flush';

// The promise API writes half a megabyte for each turn of the game's event loop; this writes all.
const write = promisify(writeFile);

const DRAFT = /^\.ringshot-.+\.(tmp|lock)$/;
const NO_HARD_LINKS = ['EPERM', 'ENOTSUP', 'EOPNOTSUPP', 'ENOSYS', 'EISDIR', 'EINVAL', 'EACCES'];

/** A draft this old belongs to a process that was killed. */
export const STALE_AFTER = 60_000;

/** What is at a path, without following a link. */
export function inspect(path: string): Promise<Stats | undefined> {
  return lstat(path).catch(() => undefined);
}

/** Deletes a file if it can. Another process may have been quicker. */
export function discard(path: string): Promise<void> {
  return unlink(path).catch(() => {});
}

/** Renaming replaces silently, so writers take a lock on the name and look first. */
async function renameUnderLock(draft: string, path: string): Promise<boolean> {
  const lock = join(dirname(path), `.ringshot-${basename(path)}.lock`);
  await write(lock, '', { flag: 'wx' });
  try {
    if (await inspect(path)) return false;
    await rename(draft, path);
    return true;
  } finally {
    await discard(lock);
  }
}

async function publish(draft: string, path: string): Promise<boolean> {
  try {
    return await link(draft, path).then(
      () => true,
      (error) => {
        if (NO_HARD_LINKS.includes(codeOf(error))) return renameUnderLock(draft, path);
        throw error;
      },
    );
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  }
}

/**
 * Writes `content` under a hidden name, and lets `choose` offer it real ones. An offer puts the
 * whole file there in one step, or resolves to false if the name is taken.
 */
export async function writeWhole<T>(
  folder: string,
  content: Uint8Array | string,
  choose: (offer: (name: string) => Promise<boolean>) => Promise<T>,
): Promise<T> {
  const draft = join(folder, `.ringshot-${randomUUID()}.tmp`);
  try {
    await write(draft, content, { flag: 'wx' });
    // Or a power cut could leave the real name on a file whose bytes never reached the disk.
    await flush(draft, 'file');
    return await choose((name) => publish(draft, join(folder, name)));
  } finally {
    await discard(draft);
  }
}

/** Deletes the drafts and locks that killed processes left in a folder. */
export async function sweepDrafts(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const stats = DRAFT.test(name) ? await inspect(join(folder, name)) : undefined;
    if (stats && Date.now() - stats.mtimeMs > STALE_AFTER) await discard(join(folder, name));
  }
}
