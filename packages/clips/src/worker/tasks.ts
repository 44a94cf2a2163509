import { encodePng } from '@ringshot/encoders';
import { isTransparent, shrink } from '@ringshot/pixels';
import { opaqueReader } from '@ringshot/pixels/read-opaque';
import type { Emptiness } from '@ringshot/pixels/unread';
import type { RawFrame } from '@ringshot/readback';
import { looksUndrawn, toPixels } from '@ringshot/readback/pixels';
import type { Done } from '@ringshot/worker-tasks/serve';
import type { Pixels, Rect } from 'ringshot';
import { align, type Frame } from '../align';
import type { Clip, Packet } from '../frames';
import type { DiskRecord } from '../persist/records';
import type { Size } from '../sheet-grid';
import type { SoundPacket } from '../sound/types';
import { createApngAnimation } from './animation/apng-writer';
import type { AnimationWriter } from './animation/writer';
import type { Batch } from './disk';
import { inCell } from './draw';
import { enlarge } from './enlarge';
import { decodeLossless } from './lossless/decode-lossless';
import { createPackStream, type PackJob } from './pack-stream';
import { type AnimationNames, describeAtlas } from './sheet/atlas';
import { contactSheet } from './sheet/contact-sheet';
import { gridSheet, packedSheet } from './sheet/sprite-sheet';
import type { SoundSource } from './sound-encoder';
import { decodeVideo } from './video/decode-video';

export interface Rendered {
  bytes: Uint8Array;
  atlas?: Clip['atlas'];
}

interface SheetJob {
  output: Clip['output'];
  numbers: number[];
  durations: number[];
  names: AnimationNames;
  /** The frames are of an isolated entity. */
  isolated: boolean;
}

/** `cell` is the size of the clip, and where the frame lies in it. */
export type Tasks = {
  /** A `scale` above 1 must be whole. */
  resize(job: { pixels: Pixels; scale: number }): Promise<Done<Pixels>>;
  addToSheet(frame: Frame): Promise<Done<undefined>>;
  finishSheet(job: SheetJob): Promise<Done<Rendered>>;
  addToAnimation(job: {
    output: 'apng' | 'gif';
    pixels: Pixels;
    cell: Rect;
    time: number;
  }): Promise<Done<undefined>>;
  finishAnimation(end: number): Promise<Done<Rendered>>;
  pack(job: PackJob & { cell?: Rect; enlargement?: number }): Promise<Done<Packet[]>>;
  /** As `pack`, for a grab that came unread. */
  packBitmap(
    job: PackJob & { enlargement: number; mayWait: boolean },
  ): Promise<Done<{ packets: Packet[]; found: Emptiness }>>;
  flushPackets(none: undefined): Promise<Done<Packet[]>>;
  /** Takes a key frame and the packets after it. `nextFrame` then gives their pixels, but for the first `skip`. */
  unpack(job: { packets: Packet[]; size: Size; skip: number }): Promise<Done<undefined>>;
  nextFrame(none: undefined): Promise<Done<Pixels>>;
  startSound(source: SoundSource): Promise<Done<undefined>>;
  /** Waits a moment, and gives the packets that are new. */
  nextSound(none: undefined): Promise<Done<SoundPacket[]>>;
  writeRun(batch: Batch): Promise<Done<void>>;
  readRun(id: string): Promise<Done<DiskRecord[]>>;
};

const NOTHING = { value: undefined };
const file = (value: Rendered): Done<Rendered> => ({ value, transfer: [value.bytes.buffer] });
const packets = (value: Packet[]): Done<Packet[]> => ({
  value,
  transfer: value.map(({ bytes }) => bytes.buffer),
});

/** The worker's part of one clip, or of one replay's recording. */
export function createTasks(): Tasks {
  const sheetFrames: Frame[] = [];
  const stream = createPackStream();
  const readOpaque = opaqueReader();
  let animation: AnimationWriter | undefined;
  let unpacked: AsyncGenerator<Pixels> | undefined;
  let nextSound: () => Promise<SoundPacket[]>;

  return {
    async resize({ pixels, scale }) {
      const value = (scale < 1 ? shrink : enlarge)(pixels, scale);
      return { value, transfer: [value.data.buffer] };
    },

    async addToSheet(frame) {
      sheetFrames.push(frame);
      return NOTHING;
    },
    async finishSheet({ output, numbers, durations, names, isolated }) {
      const cell = align(sheetFrames);
      if (output === 'contact-sheet')
        return file({ bytes: await encodePng(contactSheet(cell, numbers)) });
      const sheet = isolated ? packedSheet(cell) : gridSheet(cell);
      return file({
        bytes: await encodePng(sheet.pixels),
        atlas: describeAtlas(sheet, names, durations),
      });
    },

    async addToAnimation({ output, pixels, cell, time }) {
      animation ??=
        output === 'gif'
          ? (await import('./animation/gif-writer')).createGifWriter()
          : createApngAnimation();
      await animation.add(inCell(pixels, cell), time);
      return NOTHING;
    },
    finishAnimation: async (end) =>
      file({ bytes: await (animation as AnimationWriter).finish(end) }),

    async pack({ cell, pixels, enlargement = 1, ...job }) {
      const whole = enlarge(cell ? inCell(pixels, cell) : pixels, enlargement);
      return packets(await stream.add({ ...job, pixels: whole }));
    },
    async packBitmap({ pixels: unread, enlargement, mayWait, ...job }) {
      const raw = unread as RawFrame;
      const read = (await readOpaque(raw.data)) ?? toPixels(raw);
      const found = { blank: !!looksUndrawn(read, raw), transparent: isTransparent(read.data) };
      const pixels = { ...read, ...enlarge(read, enlargement) };
      const { value, transfer } = packets(await stream.add({ ...job, pixels }));
      return { value: { packets: value, found }, transfer, mayWait };
    },
    flushPackets: async () => packets(await stream.flush()),

    async unpack({ packets, size, skip }) {
      await unpacked?.return(undefined);
      unpacked = (packets[0]?.config ? decodeVideo : decodeLossless)(packets, size, skip);
      return NOTHING;
    },
    async nextFrame() {
      const value = (await unpacked?.next())?.value as Pixels;
      return { value, transfer: [value.data.buffer] };
    },

    async startSound(source) {
      nextSound = await (await import('./sound-encoder')).encodeSound(source);
      return NOTHING;
    },
    nextSound: async () => ({ value: await nextSound() }),

    writeRun: async (batch) => ({ value: await (await import('./disk')).writeRun(batch) }),
    async readRun(id) {
      const value = await (await import('./disk')).readRun(id);
      return { value, transfer: [...new Set(value.map(({ bytes }) => bytes?.buffer))] };
    },
  };
}
