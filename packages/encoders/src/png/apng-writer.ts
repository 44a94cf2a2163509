import type { OwnedBytes } from '../bytes';
import type { Pixels, Rect } from '../pixels';
import { assembleApng, checkDuration, checkFrame, noFrames } from './assemble-apng';
import { changedArea } from './changed-area';
import { loadAnimationCompressor } from './load-codecs';

const RGBA = 6;

/** Makes an APNG a frame at a time, and holds only the last one uncompressed. */
export interface ApngWriter {
  /** Leave the pixels unchanged until the next call. */
  add(pixels: Pixels): void;
  /** Takes how long each frame shows, in milliseconds. */
  finish(durations: readonly number[]): OwnedBytes;
}

/** Its file always has an alpha channel, so for opaque frames `encodeApng` makes a smaller one. */
export async function createApngWriter(): Promise<ApngWriter> {
  const { compress, reset, crc } = await loadAnimationCompressor();
  const areas: Rect[] = [];
  const streams: Uint8Array[][] = [];
  let before: Pixels | undefined;

  return {
    add(given) {
      const pixels = checkFrame(given, areas.length, before);
      const area = changedArea(before, pixels);
      reset?.();
      const stream = compress(pixels, area, 4) as Uint8Array[];
      streams.push(stream.map((piece) => piece.slice()));
      areas.push(area);
      before = pixels;
    },
    finish(durations) {
      if (!areas.length) throw noFrames();
      const frames = areas.map((area, at) => ({
        area,
        duration: checkDuration(durations[at], at),
      }));
      return assembleApng(frames, { depth: 8, colorType: RGBA, streams, crc }, undefined);
    },
  };
}
