import { deadline } from '@ringshot/deadline';
import type { Pixels } from 'ringshot';
import type { Packet } from '../../frames';
import type { Packer } from '../packer';
import { supportedConfigs, type VideoSettings } from './choose-codec';
import { createVideoPacker } from './video-packer';

// An encoder is given up after this many failures with no long run between them.
const MAX_FAILURES = 3;
const LONG_RUN = 100;
const BLOCK = 16;
const DECODER_MS = 2000;

/** A packer, and the first frame as it has packed it. */
export interface Opened {
  packer: Packer;
  packets: Packet[];
}

/** What is known of one encoder at one size. */
interface History {
  failures: number;
  /** Some of Android's encoders cut each side down to whole blocks. They get a black margin. */
  crops?: boolean;
}

/** Gives nothing if no encoder works. */
export type OpenVideo = (
  pixels: Pixels,
  time: number,
  video: VideoSettings,
) => Promise<Opened | undefined>;

const toBlocks = (side: number): number => Math.ceil(side / BLOCK) * BLOCK;

/** Whether a key frame shows less than was asked for. What its encoder declares may not say so. */
async function isCropped({ bytes, config }: Packet, asked: VideoEncoderConfig): Promise<boolean> {
  const { codedWidth = Infinity, codedHeight = Infinity } = config ?? {};
  let cropped = codedWidth < asked.width || codedHeight < asked.height;
  let decoder: VideoDecoder | undefined;
  try {
    decoder = new VideoDecoder({
      output(frame) {
        const { width, height } = frame.visibleRect as DOMRectReadOnly;
        cropped ||= width < asked.width || height < asked.height;
        frame.close();
      },
      error() {},
    });
    decoder.configure(config as VideoDecoderConfig);
    decoder.decode(new EncodedVideoChunk({ type: 'key', timestamp: 0, data: bytes }));
    const flushed = decoder.flush();
    await new Promise<void>((resolve, reject) =>
      flushed.finally(deadline(DECODER_MS, resolve)).then(resolve, reject),
    );
  } catch {
    // A browser may be unable to decode what it has encoded.
  }
  if (decoder?.state === 'configured') decoder.close();
  return cropped;
}

async function open(
  history: History,
  given: VideoEncoderConfig,
  pixels: Pixels,
  time: number,
): Promise<Opened | undefined> {
  const padded = { ...given, width: toBlocks(given.width), height: toBlocks(given.height) };
  let packer: Packer | undefined;
  try {
    packer = createVideoPacker(history.crops ? padded : given, (frames) => {
      history.failures = frames >= LONG_RUN ? 1 : history.failures + 1;
    });
    const packets = [...(await packer.add(pixels, time, true)), ...(await packer.flush())];
    const first = packets[0];
    if (!first?.config) throw new Error('It gave no key frame.');
    const isWhole = padded.width === given.width && padded.height === given.height;
    if (isWhole || history.crops !== undefined) return { packer, packets };
    history.crops = await isCropped(first, given);
    if (!history.crops) return { packer, packets };
    packer.close();
    return await open(history, given, pixels, time);
  } catch {
    packer?.close();
    history.failures = MAX_FAILURES;
    return undefined;
  }
}

/** `isConfigSupported` promises little, so an encoder counts only once it has packed a frame. */
export function createEncoderTrials(): OpenVideo {
  const histories = new Map<string, History>();
  return async (pixels, time, video) => {
    for await (const config of supportedConfigs(pixels, video)) {
      const name = [config.codec, config.hardwareAcceleration, config.width, config.height].join();
      const history = histories.get(name) ?? { failures: 0 };
      histories.set(name, history);
      const opened = history.failures < MAX_FAILURES && (await open(history, config, pixels, time));
      if (opened) return opened;
    }
    return undefined;
  };
}
