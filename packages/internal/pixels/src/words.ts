const OPAQUE = 0xff000000 | 0;

/** Pixels of four bytes as a number each, with the alpha in its highest byte. */
export function wordsOf(data: Uint8Array | Uint8ClampedArray): Int32Array {
  return new Int32Array(data.buffer, data.byteOffset, data.length / 4);
}

export function fillAlpha(words: Int32Array): void {
  for (let index = 0; index < words.length; index++)
    words[index] = (words[index] as number) | OPAQUE;
}
