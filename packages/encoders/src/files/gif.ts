import { concat, hasText, latin1, viewOf } from '../bytes';
import { brokenFile } from '../errors';
import { type Block, type Container, checkCount, LABEL, without } from './container';

const EXTENSION = 0x21;
const IMAGE = 0x2c;
const TRAILER = 0x3b;
const PART = 255;
const SPACE = 0x20;
/** An application extension whose name is our label. */
const OURS = `\x21\xff\x0b${LABEL}\0\0`;

const paletteBytes = (flags = 0): number => (flags & 0x80 ? 6 << (flags & 7) : 0);

/** Each block's content is a chain of parts, each behind its length, up to a length of 0. */
function* blocks(bytes: Uint8Array): Generator<Block<number>> {
  let start = 13 + paletteBytes(bytes[10]);
  for (let count = 0; bytes[start] !== TRAILER; count++) {
    checkCount('GIF', count);
    const type = bytes[start];
    if (type === undefined) throw brokenFile('GIF', 'it is cut short');
    if (type !== EXTENSION && type !== IMAGE)
      throw brokenFile('GIF', 'a block is of no known kind');
    const content = start + (type === IMAGE ? 11 + paletteBytes(bytes[start + 9]) : 2);
    let end = content;
    while (bytes[end]) end += (bytes[end] as number) + 1;
    yield { type, start, content, end: end + 1 };
    start = end + 1;
  }
  if (start + 1 < bytes.length) throw brokenFile('GIF', 'other bytes follow its end');
}

const ourBlocks = (bytes: Uint8Array): Block<number>[] =>
  [...blocks(bytes)].filter(({ start }) => hasText(bytes, start, OURS));

export const gif: Container = {
  matches: (bytes) => hasText(bytes, 0, 'GIF89a') || hasText(bytes, 0, 'GIF87a'),

  inspect(bytes) {
    if (![...blocks(bytes)].some(({ type }) => type === IMAGE))
      throw brokenFile('GIF', 'it has no pixels');
    const view = viewOf(bytes);
    const [width, height] = [view.getUint16(6, true), view.getUint16(8, true)];
    if (!width || !height) throw brokenFile('GIF', 'its header is damaged');
    return { format: 'gif', width, height };
  },

  read(bytes) {
    const [block] = ourBlocks(bytes);
    if (!block) return undefined;
    const json = new Uint8Array(block.end - block.start);
    let length = 0;
    for (let at = block.start + OURS.length, size = 0; at < block.end - 1; at += size + 1) {
      size = bytes[at] as number;
      json.set(bytes.subarray(at + 1, at + 1 + size), length);
      length += size;
    }
    while (json[length - 1] === SPACE) length--;
    return json.subarray(0, length);
  },

  write(bytes, json) {
    // All parts are full, so that a reader without a GIF parser need only drop each FF.
    const parts = new Uint8Array(Math.ceil(json.length / PART) * (PART + 1)).fill(SPACE);
    for (let from = 0, to = 0; from < json.length; from += PART, to += PART + 1) {
      parts[to] = PART;
      parts.set(json.subarray(from, from + PART), to + 1);
    }
    // Extensions came with version 89a.
    const kept = without(bytes.subarray(0, -1), 6, ourBlocks(bytes));
    return concat([latin1('GIF89a'), ...kept, latin1(OURS), parts, Uint8Array.of(0, TRAILER)]);
  },
};
