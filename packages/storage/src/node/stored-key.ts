import { open } from 'node:fs/promises';

const START = '{"version":1,"key":';
const KEY = /^"(?:[^"\\]|\\.)*"/;

/** The first is enough for nearly every file; the second for the largest metadata there can be. */
const WINDOWS = [2 ** 12, 2 ** 22];

function findKey(text: string): string | undefined {
  const start = text.indexOf(START);
  const literal = start < 0 ? undefined : KEY.exec(text.slice(start + START.length))?.[0];
  return literal && JSON.parse(literal);
}

/** The key in a file's own metadata; nothing if ringshot did not write the file. */
export async function readStoredKey(path: string): Promise<string | undefined> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    for (const window of WINDOWS) {
      const length = Math.min(window, size);
      const position = /\.(webm|mp4)$/.test(path) ? size - length : 0;
      const { buffer } = await file.read(Buffer.alloc(length), 0, length, position);
      const key = findKey(buffer.toString('latin1'));
      if (key !== undefined) return key;
    }
    return undefined;
  } finally {
    await file.close();
  }
}
