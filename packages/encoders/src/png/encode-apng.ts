import { type OwnedBytes, words } from '../bytes';
import { failure } from '../errors';
import { serialize } from '../metadata/json';
import type { MetadataInput } from '../metadata/shape';
import { checkPixels, type Pixels, type Rect } from '../pixels';
import { assemble } from './assemble';
import { changedArea } from './changed-area';
import { chunk } from './chunks';
import { compressFrames } from './compressor';
import { delayOf, MAX_DURATION } from './delay';
import { loadFastCompressor, loadUpng } from './load-codecs';

/** One picture of an animation. */
export interface ApngFrame {
  pixels: Pixels;
  /** How long it shows, in milliseconds. Fractions are kept. */
  duration: number;
}

const LOOP_FOR_EVER = 0;
/** Keep the last frame, and replace its pixels in this one's area instead of blending. */
const KEEP_AND_REPLACE = Uint8Array.of(0, 0);

function checkFrames(frames: readonly ApngFrame[]): ApngFrame[] {
  if (!Array.isArray(frames) || !frames.length) {
    throw failure('invalid-option', 'An APNG needs a list of one or more { pixels, duration }.');
  }
  return Array.from(frames, (frame: ApngFrame, index) => {
    const pixels = checkPixels(frame?.pixels);
    const { width, height } = frames[0].pixels;
    if (pixels.width !== width || pixels.height !== height) {
      throw failure(
        'invalid-pixels',
        `frames[${index}] is ${pixels.width} x ${pixels.height}, but the first is ${width} x ${height}. Pad or crop them to one size.`,
      );
    }
    const { duration } = frame;
    if (!(typeof duration === 'number' && duration >= 0 && duration <= MAX_DURATION)) {
      throw failure(
        'invalid-option',
        `frames[${index}].duration must be from 0 to ${MAX_DURATION} ms, not ${duration}.`,
      );
    }
    return { pixels, duration };
  });
}

function frameControl(sequence: number, area: Rect, duration: number): Uint8Array[] {
  const [numerator, denominator] = delayOf(duration);
  const { x, y, width, height } = area;
  const fields = words(sequence, width, height, x, y, (numerator << 16) | denominator);
  return chunk('fcTL', [fields, KEEP_AND_REPLACE]);
}

/**
 * Encodes a lossless, looping animated PNG from frames of one size. Leave their pixels unchanged
 * until the promise settles.
 */
export async function encodeApng(
  frames: readonly ApngFrame[],
  options: { /** Stored in the file, for `readMetadata`. */ metadata?: MetadataInput } = {},
): Promise<OwnedBytes> {
  const checked = checkFrames(frames);
  const metadata = options.metadata && serialize(options.metadata);
  const compressor = (await loadFastCompressor()) ?? (await loadUpng()).plainCompressor;

  const first = (checked[0] as ApngFrame).pixels;
  const whole = { x: 0, y: 0, width: first.width, height: first.height };
  const changes = checked.map((frame, index) => {
    const before = checked[index - 1];
    return { ...frame, area: before ? changedArea(before.pixels, frame.pixels) : whole };
  });
  const compressed = compressFrames(compressor, changes);

  let sequence = 0;
  const body = changes.flatMap(({ area, duration }, index) => [
    ...frameControl(sequence++, area, duration),
    ...(compressed.streams[index] as Uint8Array[]).flatMap((piece) =>
      index
        ? chunk('fdAT', [words(sequence++), piece], compressed.crc)
        : chunk('IDAT', [piece], compressed.crc),
    ),
  ]);
  const control = chunk('acTL', [words(changes.length, LOOP_FOR_EVER)]);
  return assemble(first, compressed, metadata, [...control, ...body]);
}
