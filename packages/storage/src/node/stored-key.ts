import { open } from 'node:fs/promises';

const KEY = /\{"version":1,"key":("[^"\\]*(?:\\.[^"\\]*)*")/;

/** JPEG splits long metadata into segments. The JSON is ASCII, so this cannot be a part of it. */
const JPEG_SEAM = /\xff\xe9..ringshot.../gs;

/** The first is enough for nearly every file; the second for the largest metadata there can be. */
const WINDOWS = [2 ** 12, 2 ** 22 + 2 ** 12];

/** The key in a file's own metadata; nothing if ringshot did not write the file. */
export async function readStoredKey(path: string): Promise<string | undefined> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    for (const window of WINDOWS) {
      const length = Math.min(window, size);
      const position = /\.(webm|mp4)$/.test(path) ? size - length : 0;
      const { buffer } = await file.read(Buffer.alloc(length), 0, length, position);
      const literal = KEY.exec(buffer.toString('latin1').replace(JPEG_SEAM, ''))?.[1];
      if (literal) return JSON.parse(literal);
    }
    return undefined;
  } finally {
    await file.close();
  }
}
