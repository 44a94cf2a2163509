import { codedError, messageOf } from '@ringshot/errors';
import { throwIfAborted } from '../errors';
import type { FrameInfo, Packet } from '../frames';
import { PACKET_MS, type Track, type TrackFor } from '../sound/types';
import type { ClipOptions } from '../types';

type Mediabunny = Pick<
  typeof import('mediabunny'),
  | 'EncodedAudioPacketSource'
  | 'EncodedPacket'
  | 'EncodedVideoPacketSource'
  | 'Mp4OutputFormat'
  | 'Output'
  | 'StreamTarget'
  | 'WebMOutputFormat'
>;

const CODECS = { vp09: 'vp9', vp8: 'vp8', av01: 'av1', avc1: 'avc' } as const;
const CONTAINED = { webm: ['vp9', 'vp8', 'av1'], mp4: ['avc', 'vp9', 'av1'] };
// Several times what either container needs around a packet, and around them all.
const PACKET_ROOM = 256;
const HEADER_ROOM = 2 ** 16;
// After this long, the game gets its turn.
const SLICE_MS = 6;

// Stereo at 48 kHz, of which the first 312 samples are the encoder's delay.
const OPUS_HEAD = 'OpusHead\x01\x02\x38\x01\x80\xbb\0\0\0\0\0';
const NOT_REAL_TIME = 'The video is silent, since frameRate times it apart from the sound.';

/** Each packet shows from its `time` to the next, and the last up to `end`. */
interface Video {
  packets: Packet[];
  frames: FrameInfo[];
  end: number;
}

const codecOf = (config: VideoDecoderConfig | undefined): (typeof CODECS)[keyof typeof CODECS] =>
  CODECS[config?.codec.split('.')[0] as keyof typeof CODECS];

function unavailable(reason: string, cause?: unknown): Error {
  return codedError(
    'video-unavailable',
    `Cannot make a video: ${reason}, or use output: 'apng'.`,
    cause,
  );
}

export function checkVideoSupport(): void {
  if (typeof VideoEncoder === 'function') return;
  throw unavailable('there is no WebCodecs here. Use a browser, on HTTPS or localhost');
}

export async function loadMediabunny(): Promise<Mediabunny> {
  try {
    // Named one by one, so that bundlers leave out the other three quarters of the library.
    const {
      EncodedAudioPacketSource,
      EncodedPacket,
      EncodedVideoPacketSource,
      Mp4OutputFormat,
      Output,
      StreamTarget,
      WebMOutputFormat,
    } = await import('mediabunny');
    // Some bundlers put an empty module in the place of a missing optional peer.
    if (!Output) throw new Error('The module is empty.');
    return {
      EncodedAudioPacketSource,
      EncodedPacket,
      EncodedVideoPacketSource,
      Mp4OutputFormat,
      Output,
      StreamTarget,
      WebMOutputFormat,
    };
  } catch (error) {
    throw unavailable('the package mediabunny did not load. Install it', error);
  }
}

/** Whether the packets are one video, of one size, that this container can hold as it is. */
export function fitContainer(packets: Packet[], { container = 'webm' }: ClipOptions): boolean {
  const kinds = packets
    .filter(({ key }) => key)
    .map(({ config }) => {
      const description = new Uint8Array(config?.description as ArrayBuffer);
      return [config?.codec, config?.codedWidth, config?.codedHeight, description].join();
    });
  return new Set(kinds).size === 1 && CONTAINED[container].includes(codecOf(packets[0]?.config));
}

/** Gives a function that adds the sound up to a time. A muxer wants its tracks side by side. */
function addSound(
  bunny: Mediabunny,
  output: InstanceType<Mediabunny['Output']>,
  sound: Uint8Array[],
): (upTo: number) => Promise<void> {
  const source = new bunny.EncodedAudioPacketSource('opus');
  const description = Uint8Array.from(OPUS_HEAD, (letter) => letter.charCodeAt(0));
  const decoderConfig = { codec: 'opus', sampleRate: 48_000, numberOfChannels: 2, description };
  output.addAudioTrack(source);
  let next = 0;
  return async (upTo) => {
    for (; next < sound.length && next * PACKET_MS < upTo; next++) {
      const packet = new bunny.EncodedPacket(
        sound[next] as Uint8Array,
        'key',
        (next * PACKET_MS) / 1000,
        PACKET_MS / 1000,
      );
      await source.add(packet, next ? undefined : { decoderConfig });
    }
  };
}

async function muxVideo(
  { packets, end }: Video,
  sound: Uint8Array[] | undefined,
  { container, signal }: ClipOptions,
): Promise<Uint8Array> {
  const bunny = await loadMediabunny();
  // The library's own buffer grows by doubling and is copied at the end, which triples a long video.
  const file = new Uint8Array(
    [...packets.map(({ bytes }) => bytes), ...(sound ?? [])].reduce(
      (sum, { length }) => sum + length + PACKET_ROOM,
      HEADER_ROOM,
    ),
  );
  let length = 0;
  function write({ data, position }: { data: Uint8Array; position: number }): void {
    file.set(data, position);
    length = Math.max(length, position + data.length);
  }
  const format =
    container === 'mp4'
      ? new bunny.Mp4OutputFormat({ fastStart: 'in-memory' })
      : new bunny.WebMOutputFormat();
  const output = new bunny.Output({
    format,
    target: new bunny.StreamTarget(new WritableStream({ write })),
  });
  try {
    const decoderConfig = packets[0]?.config;
    const source = new bunny.EncodedVideoPacketSource(codecOf(decoderConfig));
    output.addVideoTrack(source);
    const soundUpTo = sound && addSound(bunny, output, sound);
    await output.start();
    let sliceEnd = performance.now() + SLICE_MS;
    for (const [index, { bytes, key, time }] of packets.entries()) {
      throwIfAborted(signal);
      const duration = (packets[index + 1]?.time ?? end) - time;
      const packet = new bunny.EncodedPacket(
        bytes,
        key ? 'key' : 'delta',
        time / 1000,
        duration / 1000,
      );
      await source.add(packet, index ? undefined : { decoderConfig });
      await soundUpTo?.(time + duration);
      if (performance.now() < sliceEnd) continue;
      await new Promise((resolve) => setTimeout(resolve));
      sliceEnd = performance.now() + SLICE_MS;
    }
    await output.finalize();
    return file.subarray(0, length);
  } catch (error) {
    await output.cancel().catch(() => {});
    throwIfAborted(signal);
    throw codedError('encode-failed', `The video could not be written: ${messageOf(error)}`, error);
  }
}

/** Puts packets in a file, with the game's sound if it was recorded. */
export async function makeVideo(
  video: Video,
  options: ClipOptions,
  trackFor: TrackFor | undefined,
): Promise<{ bytes: Uint8Array; warning: string | undefined }> {
  let track: Track = {};
  if (trackFor)
    track = options.frameRate
      ? { warning: NOT_REAL_TIME }
      : await trackFor(video.frames, video.end);
  return { bytes: await muxVideo(video, track.packets, options), warning: track.warning };
}
