import type { Pixels } from 'ringshot';
import { clipError, throwIfAborted } from './errors';
import type { ClipOptions } from './types';

type Mediabunny = typeof import('mediabunny');

// What players of each container are surest to play comes first.
const CODECS = { webm: ['vp9', 'vp8', 'av1'], mp4: ['avc', 'vp9', 'av1'] } as const;

// Generous, since the clips are short and people look at their details.
const BITS_PER_PIXEL = 0.25;
const MIN_BITRATE = 2_000_000;

function unavailable(reason: string, cause?: unknown): Error {
  return clipError(
    'video-unavailable',
    `Cannot make a video: ${reason}, or use output: 'apng'.`,
    cause,
  );
}

export function checkVideoSupport(): void {
  if (typeof VideoEncoder === 'function') return;
  throw unavailable('there is no WebCodecs here. Use a browser, on HTTPS or localhost');
}

async function loadMediabunny(): Promise<Mediabunny> {
  try {
    const library = await import('mediabunny');
    // Some bundlers put an empty module in the place of a missing optional peer.
    if (library.Output) return library;
    throw new Error('The module is empty.');
  } catch (error) {
    throw unavailable('the package mediabunny did not load. Install it', error);
  }
}

/** Encodes opaque frames of one even size, each shown for its duration in milliseconds. */
export async function encodeVideo(
  frameAt: (index: number) => Promise<Pixels>,
  durations: number[],
  { container = 'webm', signal }: ClipOptions,
): Promise<Uint8Array> {
  const bunny = await loadMediabunny();
  const first = await frameAt(0);
  const { width, height } = first;
  const perSecond = (1000 * durations.length) / durations.reduce((sum, duration) => sum + duration);
  const bitrate = Math.round(
    Math.max(MIN_BITRATE, width * height * Math.min(perSecond, 120) * BITS_PER_PIXEL),
  );
  const codec = await bunny.getFirstEncodableVideoCodec([...CODECS[container]], {
    width,
    height,
    bitrate,
  });
  if (!codec)
    throw unavailable(
      `this browser cannot encode ${width}×${height} as ${container}. Try another container or scale`,
    );

  const format = container === 'mp4' ? new bunny.Mp4OutputFormat() : new bunny.WebMOutputFormat();
  const output = new bunny.Output({ format, target: new bunny.BufferTarget() });
  const source = new bunny.VideoSampleSource({ codec, bitrate });
  output.addVideoTrack(source);
  try {
    await output.start();
    let timestamp = 0;
    for (const [index, milliseconds] of durations.entries()) {
      throwIfAborted(signal);
      const { data } = index ? await frameAt(index) : first;
      const duration = milliseconds / 1000;
      const sample = new bunny.VideoSample(data, {
        format: 'RGBX',
        codedWidth: width,
        codedHeight: height,
        timestamp,
        duration,
      });
      await source.add(sample).finally(() => sample.close());
      timestamp += duration;
    }
    await output.finalize();
    return new Uint8Array(output.target.buffer as ArrayBuffer);
  } catch (error) {
    await output.cancel().catch(() => {});
    throwIfAborted(signal);
    throw clipError(
      'encode-failed',
      `The video encoder failed: ${(error as Error).message}`,
      error,
    );
  }
}
