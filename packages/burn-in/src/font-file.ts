const MAX_BYTES = 64 * 2 ** 20;
const SIGNATURES = ['\0\x01\0\0', 'true', 'OTTO', 'wOFF'];
export const USE_A_FONT = 'Use a .ttf, .otf or .woff file';

/** Why `bytes` cannot be a font that we read, and what to do; nothing if they can be. */
export function refusal(bytes: Uint8Array): string | undefined {
  if (bytes.length > MAX_BYTES) {
    return `it has ${bytes.length} bytes, over the limit of 64 MiB. Use a smaller font or a subset`;
  }
  const start = String.fromCharCode(...bytes.subarray(0, 512));
  if (SIGNATURES.includes(start.slice(0, 4))) return undefined;
  if (start === '') return `it is empty. ${USE_A_FONT}`;
  if (start.startsWith('wOF2')) return `it is a WOFF2, which cannot be read. ${USE_A_FONT}`;
  if (start.startsWith('ttcf')) return `it is a collection of fonts (.ttc). ${USE_A_FONT}`;
  if (start.startsWith('PK\x03\x04')) return 'it is a zip archive. Unpack the font from it';
  if (start.startsWith('version https://git-lfs')) {
    return 'it is a Git LFS pointer. Run "git lfs pull" to get the file';
  }
  if (/^(\xef\xbb\xbf)?\s*<(!doctype html|!--|html|head|body|meta|script|title)/i.test(start)) {
    return 'it is an HTML page, which servers often send for a missing file. Check the path';
  }
  return `it is not a font file. ${USE_A_FONT}`;
}
