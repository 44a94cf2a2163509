import { codedError } from '@ringshot/errors';
import { scaledSize } from '@ringshot/pixels';
import type { Unread } from '@ringshot/pixels/unread';
import type { Grab, ShotError } from 'ringshot';
import type { ClipWorker } from '../clip-worker';
import { infoOf, LONGEST_STEP_MS, type Packet } from '../frames';
import type { Size } from '../sheet-grid';
import type { VideoSettings } from '../worker/video/choose-codec';
import type { Missed, Stored } from './packet-ring';
import { createRateMeter } from './sample-rate';

// 4 Mbit a second at 720p, whatever the rate of samples.
const BITS_PER_PIXEL_SECOND = 4.5;
const MIN_BITRATE = 500_000;
const USUAL_FRAME_RATE = 60;
// So many samples may wait for a later one's reply. They do not count as a backlog.
const MAX_WAITING = 3;
const MAX_WAITING_PIXELS = 3_000_000;

export const fellBehind = (): ShotError =>
  codedError('queue-full', 'The encoder fell behind the game. Lower scale, or raise every.');

export function liveVideo(
  { width, height }: Size,
  container: VideoSettings['container'],
  framerate: number,
): VideoSettings {
  const bitrate = Math.max(MIN_BITRATE, width * height * BITS_PER_PIXEL_SECOND);
  return { container, bitrate, framerate, live: true };
}

export interface CompressorOptions {
  /** Without one, frames are packed without loss. */
  container: 'webm' | 'mp4' | undefined;
  every: number;
  enlargement: number;
  keyEveryBytes: number;
  /** A crash loses what has not come back yet, so no reply waits. */
  persist: boolean;
  onStored(sample: Stored): void;
  onMissed(gap: Missed): void;
}

export interface Compressor {
  /** Takes the pixels. Resolves once the worker has room for more; never rejects. */
  add(grab: Grab, order: number): Promise<void>;
  /** Resolves once every frame so far is stored or missed. */
  flush(): Promise<void>;
}

/** Sends samples to the worker, and matches the packets that come back to them. */
export function createCompressor(worker: ClipWorker, options: CompressorOptions): Compressor {
  const { container, every, enlargement, keyEveryBytes, persist, onStored, onMissed } = options;
  const sent: Omit<Stored, 'packet'>[] = [];
  let lastTimestamp: number | undefined;
  let clock = 0;
  let unanswered = 0;
  let received = Promise.resolve();
  const rateAt = createRateMeter(Math.ceil(USUAL_FRAME_RATE / every));

  function missBefore(time: number, error: () => ShotError): void {
    while ((sent[0]?.clock ?? time) < time) {
      const { frame, order } = sent.shift() as Stored;
      onMissed({ frame, order, error: error() });
    }
  }

  /** Takes the replies in the order of the calls, also those that come in one message. */
  function receive(reply: Promise<Packet[]>, upTo: number): Promise<void> {
    unanswered++;
    // It may fail before its turn.
    reply.catch(() => {});
    received = received.then(() => match(reply, upTo)).finally(() => unanswered--);
    return received;
  }

  async function match(reply: Promise<Packet[]>, upTo: number): Promise<void> {
    try {
      for (const packet of await reply) {
        // An encoder that is in a hurry may leave frames out.
        missBefore(packet.time, fellBehind);
        const info = sent.shift();
        if (info) onStored({ ...info, packet });
      }
    } catch (error) {
      missBefore(upTo + 1, () => error as ShotError);
    }
  }

  return {
    add(grab, order) {
      const { pixels, timestamp } = grab;
      clock += Math.min(Math.max(timestamp - (lastTimestamp ?? timestamp), 1), LONGEST_STEP_MS);
      lastTimestamp = timestamp;
      const { width, height } = scaledSize(pixels, enlargement);
      const info = { ...infoOf(grab), width, height, clock, order };
      sent.push(info);
      const video = container && liveVideo(info, container, rateAt(clock));
      const job = { pixels, enlargement, time: clock, video, orLossless: true, keyEveryBytes };
      const { describe } = grab as Partial<Unread>;
      if (!describe) return receive(worker.run('pack', job, [pixels.data.buffer]), clock);
      const mayWait =
        !persist &&
        unanswered < MAX_WAITING &&
        (unanswered + 1) * pixels.width * pixels.height <= MAX_WAITING_PIXELS;
      const reply = worker
        .run('packBitmap', { ...job, mayWait }, [pixels.data])
        .then(({ packets, found }) => {
          Object.assign(info, describe(found));
          return packets;
        });
      const done = receive(reply, clock);
      return mayWait ? Promise.resolve() : done;
    },
    async flush() {
      const upTo = clock;
      if (!sent.length) return;
      await receive(worker.run('flushPackets', undefined), upTo);
      missBefore(upTo + 1, fellBehind);
    },
  };
}
