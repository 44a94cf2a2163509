declare const TextDecoder: new (encoding: string) => { decode(bytes: Uint8Array): string };
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

export const MAX_BYTES = 1 << 20;

/** ASCII opens nearly every file, so a zero beside it tells UTF-16 that has no byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

function isTooLarge(source: string | Uint8Array): boolean {
  if (source.length > MAX_BYTES) return true;
  return typeof source === 'string' && new TextEncoder().encode(source).length > MAX_BYTES;
}

function asTextOrBytes(source: unknown): string | Uint8Array | undefined {
  if (typeof source === 'string') return source;
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  const isBuffer = Object.prototype.toString.call(source) === '[object ArrayBuffer]';
  return isBuffer ? new Uint8Array(source as ArrayBuffer) : undefined;
}

/**
 * The file's text with plain line feeds, or why it is no config at all. Bytes of a legacy code
 * page become U+FFFD, which is a mistake only outside a comment.
 */
export function decodeText(input: unknown): { text: string } | { refusal: string } {
  const source = asTextOrBytes(input);
  if (source === undefined) {
    return { refusal: "expected the file's text or bytes. For an object, use resolveConfig." };
  }
  if (isTooLarge(source)) {
    return {
      refusal: 'it is over the limit of 1 MiB for a config. Check that it is the right file.',
    };
  }
  const decoded =
    typeof source === 'string' ? source : new TextDecoder(encodingOf(source)).decode(source);
  // DOS tools end a file with Ctrl-Z.
  const text = (decoded.endsWith('\x1a') ? decoded.slice(0, -1) : decoded).replace(/\r\n?/g, '\n');

  if (text.includes('\0')) {
    return { refusal: 'it is not text in UTF-8 or UTF-16. Save it as plain text in UTF-8.' };
  }
  if (/^\s*<[!?a-z]/i.test(text)) {
    return {
      refusal:
        'it is an HTML page, not TOML. Servers often send one for a missing file: check the path.',
    };
  }
  if (/^\s*\{/.test(text)) {
    return {
      refusal: 'it is JSON or rich text, not TOML. Write plain lines such as format = "png".',
    };
  }
  // The fence of a code block gets copied along from a web page or a chat.
  return { text: text.replace(/^\ufeff?```(toml)? *$/gm, '') };
}
