import { lstatSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** What a running server leaves for `ringshot snap` to find. */
export interface Registration {
  /** Tells this server from a later one on the same port. */
  id: string;
  pid: number;
  url: string;
  token?: string;
  /** The project's folder. */
  root: string;
  outputDir: string;
}

/** Outside the project, so that nothing is added to it and a whole workspace can be searched. */
function registryFolder(): string | undefined {
  const user = process.getuid?.();
  const folder = join(tmpdir(), `ringshot-servers-${user ?? 'user'}`);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const stats = lstatSync(folder);
    // It holds tokens and is trusted for addresses, so it must be ours alone.
    const isPrivate = user === undefined || (stats.uid === user && (stats.mode & 0o077) === 0);
    return stats.isDirectory() && isPrivate ? folder : undefined;
  } catch {
    return undefined;
  }
}

/** Returns the function that removes the entry. Where none can be written, `snap` needs `--url`. */
export function register(registration: Registration): () => void {
  const folder = registryFolder();
  if (!folder) return () => {};
  // Clears out the entries of servers that were killed.
  registeredServers();
  const file = join(folder, `${registration.id}.json`);
  try {
    writeFileSync(file, JSON.stringify(registration), { mode: 0o600 });
  } catch {
    // The server is of use without it.
  }
  return () => rmSync(file, { force: true });
}

/** The servers whose processes still run. Entries of the others are removed. */
export function registeredServers(): Registration[] {
  const folder = registryFolder();
  if (!folder) return [];
  return readdirSync(folder).flatMap((name) => {
    try {
      const registration: Registration = JSON.parse(readFileSync(join(folder, name), 'utf8'));
      // Signal 0 only asks whether the process exists.
      process.kill(registration.pid, 0);
      return [registration];
    } catch (error) {
      const isGone = (error as NodeJS.ErrnoException).code === 'ESRCH';
      if (isGone) rmSync(join(folder, name), { force: true });
      return [];
    }
  });
}
