import { hasText, words } from '../bytes';
import { brokenFile } from '../errors';
import { append, findOurs, jsonIn } from './appended-block';
import { type Block, type Container, checkCount, LABEL } from './container';

const HEADER = 0x1a45dfa3;
const DOC_TYPE = 0x4282;
const SEGMENT = 0x18538067;
const CLUSTER = 0x1f43b675;
const [TRACKS, TRACK, VIDEO, WIDTH, HEIGHT] = [0x1654ae6b, 0xae, 0xe0, 0xb0, 0xba];
const VOID = 0xec;
const PARENTS = [HEADER, SEGMENT, TRACKS, TRACK, VIDEO];

function numberIn(bytes: Uint8Array, start: number, end: number, first = 0): number {
  let value = first;
  for (let at = start; at < end; at++) value = value * 256 + (bytes[at] as number);
  return value;
}

/** An id or a size is one byte longer than the zero bits that it starts with. */
function endOfNumber(bytes: Uint8Array, at: number): number {
  if (bytes[at] === 0) throw brokenFile('WebM', 'an element is damaged');
  const end = at + Math.clz32(bytes[at] ?? 0xff) - 23;
  if (end > bytes.length) throw brokenFile('WebM', 'it is cut short');
  return end;
}

/** Elements in the file's order, entering those that lead to the picture's size. */
function* elements(bytes: Uint8Array): Generator<Block<number>> {
  for (let start = 0, count = 0; start < bytes.length; count++) {
    checkCount('WebM', count);
    const sizeAt = endOfNumber(bytes, start);
    const content = endOfNumber(bytes, sizeAt);
    const type = numberIn(bytes, start, sizeAt);
    const mask = 0xff >> (content - sizeAt);
    const first = (bytes[sizeAt] as number) & mask;
    // A live recorder leaves the size of the segment and its clusters open: all ones.
    const isOpen =
      (type === SEGMENT || type === CLUSTER) &&
      first === mask &&
      bytes.subarray(sizeAt + 1, content).every((byte) => byte === 0xff);
    const end = isOpen ? content : content + numberIn(bytes, sizeAt + 1, content, first);
    if (end > bytes.length) throw brokenFile('WebM', 'it is cut short');
    yield { type, start, content, end };
    start = PARENTS.includes(type) ? content : end;
  }
}

/** Makes the segment take in our block, since ffmpeg warns about anything that follows it. */
function extendSegment(original: Uint8Array, file: Uint8Array): void {
  let segment: Block<number> | undefined;
  for (const element of elements(original)) if (element.type === SEGMENT) segment = element;
  if (!segment || segment.end === segment.content) return;
  const field = file.subarray(segment.start + 4, segment.content);
  const marker = 1n << BigInt(7 * field.length);
  const size = BigInt(file.length - segment.content);
  // The field cannot grow without moving everything, so a size that does not fit is left open.
  let value = marker | (size < marker ? size : marker - 1n);
  for (let at = field.length - 1; at >= 0; at--, value >>= 8n) field[at] = Number(value & 0xffn);
}

export const webm: Container = {
  matches: (bytes) => hasText(bytes, 0, '\x1a\x45\xdf\xa3'),

  inspect(bytes) {
    let [width, height, isWebm, hasFrames] = [0, 0, false, false];
    for (const { type, content, end } of elements(bytes)) {
      isWebm ||= type === DOC_TYPE && hasText(bytes, content, 'webm');
      hasFrames ||= type === CLUSTER;
      if (type === WIDTH) width ||= numberIn(bytes, content, end);
      if (type === HEIGHT) height ||= numberIn(bytes, content, end);
    }
    if (!isWebm) throw brokenFile('WebM', 'it is another kind of Matroska');
    const hasSize = [width, height].every((side) => side > 0 && side < 2 ** 32);
    if (!hasSize || !hasFrames) throw brokenFile('WebM', 'it has no video');
    return { format: 'webm', width, height };
  },

  read: (bytes) => jsonIn(bytes, findOurs(bytes, elements(bytes), VOID)),

  write(bytes, json) {
    // The leading bits 0001 mark a size of four bytes.
    const header = [Uint8Array.of(VOID), words(0x10000000 | (LABEL.length + json.length))];
    const file = append(bytes, findOurs(bytes, elements(bytes), VOID), header, json);
    extendSegment(bytes, file);
    return file;
  },
};
