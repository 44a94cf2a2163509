import { hasText, latin1, tagAt, viewOf, words } from '../bytes';
import { brokenFile } from '../errors';
import { append, findOurs, jsonIn } from './appended-block';
import { type Block, type Container, checkCount, LABEL } from './container';

/** Brands of formats that share MP4's boxes: QuickTime, and image sequences. */
const OTHER_BRANDS = /^(qt {2}|avi[fs]|he[iv].|m[is]f1)$/;

function* boxes(bytes: Uint8Array, from = 0, to = bytes.length): Generator<Block<string>> {
  const view = viewOf(bytes);
  for (let start = from, count = 0; start < to; count++) {
    checkCount('MP4', count);
    // A size of 1 means that a 64-bit one follows; 0 means all the rest.
    const short = start + 8 <= to ? view.getUint32(start) : 0;
    const content = start + (short === 1 ? 16 : 8);
    if (content > to) throw brokenFile('MP4', 'it is cut short');
    const size = short === 1 ? Number(view.getBigUint64(start + 8)) : short;
    const end = short ? start + size : to;
    if (end > to || end < content) throw brokenFile('MP4', 'it is cut short');
    yield { type: tagAt(bytes, start + 4), start, content, end };
    start = end;
  }
}

/** The size in the first track header that has one: a sound track's is zero. */
function pictureSize(bytes: Uint8Array, movie: Block<string>): [number, number] | undefined {
  const view = viewOf(bytes);
  for (const track of boxes(bytes, movie.content, movie.end)) {
    if (track.type !== 'trak') continue;
    const [header] = boxes(bytes, track.content, track.end);
    if (header?.type !== 'tkhd' || header.end - header.content < 84) continue;
    const [width, height] = [view.getUint16(header.end - 8), view.getUint16(header.end - 4)];
    if (width && height) return [width, height];
  }
  return undefined;
}

export const mp4: Container = {
  matches: (bytes) => hasText(bytes, 4, 'ftyp') && !OTHER_BRANDS.test(tagAt(bytes, 8)),

  inspect(bytes) {
    let movie: Block<string> | undefined;
    let hasFrames = false;
    for (const box of boxes(bytes)) {
      if (box.type === 'moov') movie ??= box;
      hasFrames ||= box.type === 'mdat' && box.end > box.content;
    }
    const size = movie && pictureSize(bytes, movie);
    if (!size || !hasFrames) throw brokenFile('MP4', 'it has no video');
    return { format: 'mp4', width: size[0], height: size[1] };
  },

  read: (bytes) => jsonIn(bytes, findOurs(bytes, boxes(bytes), 'free')),

  write(bytes, json) {
    const header = [words(8 + LABEL.length + json.length), latin1('free')];
    const file = append(bytes, findOurs(bytes, boxes(bytes), 'free'), header, json);
    // A box that runs to the end of the file would swallow ours.
    const view = viewOf(file);
    for (const { start, end } of boxes(bytes)) {
      if (end === bytes.length && !view.getUint32(start)) view.setUint32(start, end - start);
    }
    return file;
  },
};
