import { open } from 'node:fs/promises';
import { codeOf } from './disk-errors';

/** Windows flushes no folder, and some network and shared file systems flush nothing. */
const CANNOT_FLUSH = ['EINVAL', 'ENOTSUP', 'EOPNOTSUPP', 'ENOSYS', 'EISDIR', 'EPERM', 'EACCES'];

/** Resolves once a file's bytes, or the names in a folder, would outlast a power cut. */
export async function flush(path: string, kind: 'file' | 'folder'): Promise<void> {
  try {
    // Windows flushes only what is open for writing.
    const handle = await open(path, kind === 'file' ? 'r+' : 'r');
    await handle.sync().finally(() => handle.close());
  } catch (error) {
    if (!CANNOT_FLUSH.includes(codeOf(error))) throw error;
  }
}
