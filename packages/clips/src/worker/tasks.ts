import { encodeApng, encodePng } from '@ringshot/encoders';
import type { Done } from '@ringshot/offload/serve';
import type { Pixels } from 'ringshot';
import type { Clip } from '../describe-clip';
import { align, type Cell, type Frame } from './align';
import { type AnimationNames, describeAtlas } from './atlas';
import { contactSheet } from './contact-sheet';
import { blank, blend, copy } from './draw';
import { gridSheet, packedSheet } from './sprite-sheet';

export interface Rendered {
  bytes: Uint8Array;
  atlas?: Clip['atlas'];
}

interface PngOrder {
  output: Clip['output'];
  numbers: number[];
  durations: number[];
  names: AnimationNames;
  /** The frames are of an isolated entity. */
  isolated: boolean;
}

export type Tasks = {
  add(frame: Frame): Promise<Done<undefined>>;
  png(order: PngOrder): Promise<Done<Rendered>>;
  videoFrame(index: number): Promise<Done<Pixels>>;
};

function inCell(cell: Cell, { pixels, x, y }: Cell['placed'][number]): Pixels {
  if (pixels.width === cell.width && pixels.height === cell.height) return pixels;
  const padded = blank(cell);
  copy(padded, pixels, x, y);
  return padded;
}

async function renderPng(
  cell: Cell,
  { output, numbers, durations, names, isolated }: PngOrder,
): Promise<Rendered> {
  if (output === 'contact-sheet') return { bytes: await encodePng(contactSheet(cell, numbers)) };
  if (output === 'sprite-sheet') {
    const sheet = isolated ? packedSheet(cell) : gridSheet(cell);
    return { bytes: await encodePng(sheet.pixels), atlas: describeAtlas(sheet, names, durations) };
  }
  const frames = cell.placed.map((frame, index) => ({
    pixels: inCell(cell, frame),
    duration: durations[index] as number,
  }));
  return { bytes: await encodeApng(frames) };
}

/** The worker's part of one clip: it is given the frames, and then asked for what they become. */
export function createTasks(): Tasks {
  const frames: Frame[] = [];
  let aligned: Cell | undefined;
  return {
    async add(frame) {
      frames.push(frame);
      return { value: undefined };
    },
    async png(order) {
      const value = await renderPng(align(frames), order);
      return { value, transfer: [value.bytes.buffer] };
    },
    async videoFrame(index) {
      aligned ??= align(frames);
      const { pixels, x, y } = aligned.placed[index] as Cell['placed'][number];
      // Video has no alpha, so it lies on black, and its codecs need even sides.
      const even = (length: number): number => length + (length % 2);
      const value = blank({ width: even(aligned.width), height: even(aligned.height) });
      blend(value, pixels, x, y);
      return { value, transfer: [value.data.buffer] };
    },
  };
}
