import { codedError, messageOf } from '@ringshot/errors';
import type { Packet } from '../../frames';
import type { Packer } from '../packer';
import { mendAvc } from './mend-avc';
import { toI420 } from './to-i420';
import { colorsFor, markVp9 } from './video-colors';

const MAX_QUEUED = 1;
// Some browsers have no dequeue event, and a closed encoder raises none.
const POLL_MS = 50;

/** Once the encoder has failed, every call that needs it throws. `onFailure` gets its count of frames. */
export function createVideoPacker(
  config: VideoEncoderConfig,
  onFailure: (frames: number) => void,
): Packer {
  const { width, height } = config;
  const colors = colorsFor(config.codec);
  // Black, for where the picture does not reach.
  const planes = new Uint8Array(width * height * 1.5).fill(128).fill(16, 0, width * height);
  const ready: Packet[] = [];
  /** The times of the frames still in the encoder, by the microseconds that the encoder knows them by. */
  const times = new Map<number, number>();
  let decoderConfig: VideoDecoderConfig | undefined;
  let failure: Error | undefined;
  let frames = 0;

  const encoder = new VideoEncoder({
    output(chunk, metadata) {
      if (metadata?.decoderConfig) {
        decoderConfig = { ...metadata.decoderConfig, colorSpace: colors.space };
        const { codec, description } = decoderConfig;
        if (description && codec.startsWith('avc1'))
          decoderConfig.description = mendAvc(description);
      }
      const bytes = new Uint8Array(chunk.byteLength);
      chunk.copyTo(bytes);
      const key = chunk.type === 'key';
      if (key && config.codec.startsWith('vp09')) markVp9(bytes);
      const time = times.get(chunk.timestamp) ?? chunk.timestamp / 1000;
      // With those that it has left out.
      for (const timestamp of times.keys())
        if (timestamp <= chunk.timestamp) times.delete(timestamp);
      frames++;
      ready.push({ time, key, bytes, config: key ? decoderConfig : undefined });
    },
    error(error) {
      failure = error;
    },
  });
  encoder.configure(config);

  async function untilRoom(): Promise<void> {
    while (encoder.state === 'configured' && encoder.encodeQueueSize > MAX_QUEUED) {
      await new Promise((resolve) => {
        encoder.ondequeue = resolve;
        setTimeout(resolve, POLL_MS);
      });
    }
  }

  async function attempt(step: () => unknown): Promise<Packet[]> {
    try {
      await step();
      return ready.splice(0);
    } catch (error) {
      // This is how a browser takes back an encoder that has been idle.
      if (failure?.name !== 'QuotaExceededError') onFailure(frames);
      const message = `The video encoder failed: ${messageOf(failure ?? error)}`;
      throw codedError('encode-failed', message);
    }
  }

  return {
    add: (pixels, time, keyFrame) =>
      attempt(async () => {
        // Given RGB, Chromium 156 writes VP8 with a matrix that turns (200,40,40) into (194,8,28).
        toI420(pixels, planes, config, colors);
        const timestamp = Math.round(time * 1000);
        times.set(timestamp, time);
        const frame = new VideoFrame(planes, {
          format: 'I420',
          codedWidth: width,
          codedHeight: height,
          timestamp,
          colorSpace: colors.space,
        });
        try {
          encoder.encode(frame, { keyFrame });
        } finally {
          frame.close();
        }
        await untilRoom();
      }),
    flush: () => attempt(() => times.size && encoder.flush()),
    rescue: (time) => ([...times.values()].some((held) => held < time) ? undefined : ready),
    close() {
      if (encoder.state !== 'closed') encoder.close();
    },
  };
}
