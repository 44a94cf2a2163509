import type * as NodeFiles from 'node:fs/promises';

/** The project's files, by absolute path. */
export interface Files {
  /** Gives nothing if there is no such file. */
  read(path: string): Promise<Uint8Array | undefined>;
  /** Makes the folder too. */
  write(path: string, bytes: Uint8Array): Promise<void>;
  /** Does nothing if there is no such file. */
  remove(path: string): Promise<void>;
}

/** Only the message of an error reaches a browser, not its code. */
function unlessMissing(error: Error): undefined {
  if (!error.message.startsWith('ENOENT')) throw error;
}

function nodeFiles(fs: typeof NodeFiles): Files {
  return {
    read: (path) => fs.readFile(path).catch(unlessMissing),
    async write(path, bytes) {
      await fs.mkdir(path.slice(0, path.lastIndexOf('/')), { recursive: true });
      await fs.writeFile(path, bytes);
    },
    remove: (path) => fs.rm(path, { force: true }),
  };
}

/** Vitest's commands carry only text, so each byte travels as one character. */
async function browserFiles(): Promise<Files> {
  const { commands } = await import('vitest/browser');
  return {
    async read(path) {
      const text = await commands.readFile(path, 'latin1').catch(unlessMissing);
      return text === undefined ? undefined : Uint8Array.from(text, (one) => one.charCodeAt(0));
    },
    write(path, bytes) {
      const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
      return commands.writeFile(path, text, 'latin1');
    },
    remove: (path) => commands.removeFile(path).catch(unlessMissing),
  };
}

/** Node's own files where there are any, which includes jsdom. Otherwise those of browser mode. */
export async function openFiles(): Promise<Files> {
  // Not an import, which Vite would warn of in a browser.
  const fs = globalThis.process?.getBuiltinModule?.('node:fs/promises');
  return fs ? nodeFiles(fs) : browserFiles();
}
