import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@ringshot/testkit';

/** Half a second at 64 x 48, five frames. Written to a pipe, the sizes cannot be filled in. */
export function makeVideo(options, { piped = false } = {}) {
  const path = join(scratchFolder(), 'video');
  const words = `-v error -f lavfi -i testsrc=size=64x48:rate=10:duration=0.5 ${options}`.split(
    ' ',
  );
  const output = execFileSync('ffmpeg', [...words, '-pix_fmt', 'yuv420p', piped ? '-' : path]);
  return new Uint8Array(piped ? output : readFileSync(path));
}

export function makeVideos() {
  const plain = makeVideo('-f mp4 -movflags faststart');
  const openEnded = plain.slice();
  const mdat = Buffer.from(plain).indexOf('mdat');
  openEnded.fill(0, mdat - 4, mdat);
  const webm = makeVideo('-f webm');
  // The segment's size in two bytes, where ffmpeg takes eight.
  const sizeAt = Buffer.from(webm).indexOf('18538067', 0, 'hex') + 4;
  const narrow = Buffer.concat([webm.subarray(0, sizeAt), webm.subarray(sizeAt + 6)]);
  narrow[sizeAt] |= 0x40;
  return {
    'plain.webm': webm,
    'narrow.webm': narrow,
    'live.webm': makeVideo('-f webm -live 1', { piped: true }),
    'index-first.mp4': plain,
    'sound-first.mp4': makeVideo('-f lavfi -i sine=duration=0.5 -map 1 -map 0 -f mp4'),
    'fragmented.mp4': makeVideo('-f mp4 -movflags frag_keyframe+empty_moov', { piped: true }),
    'open-ended.mp4': openEnded,
  };
}
