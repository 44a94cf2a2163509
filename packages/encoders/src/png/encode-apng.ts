import type { OwnedBytes } from '../bytes';
import { serialize } from '../metadata/json';
import type { MetadataInput } from '../metadata/shape';
import type { Pixels } from '../pixels';
import { assembleApng, checkDuration, checkFrame, noFrames } from './assemble-apng';
import { changedArea } from './changed-area';
import { compressFrames } from './compressor';
import { loadAnimationCompressor } from './load-codecs';

/** One picture of an animation. */
export interface ApngFrame {
  pixels: Pixels;
  /** How long it shows, in milliseconds. Fractions are kept. */
  duration: number;
}

/**
 * Encodes a lossless, looping animated PNG from frames of one size. Leave their pixels unchanged
 * until the promise settles.
 */
export async function encodeApng(
  frames: readonly ApngFrame[],
  options: { /** Stored in the file, for `readMetadata`. */ metadata?: MetadataInput } = {},
): Promise<OwnedBytes> {
  if (!Array.isArray(frames) || !frames.length) throw noFrames();
  const checked = Array.from(frames, (frame: ApngFrame, index) => ({
    pixels: checkFrame(frame?.pixels, index, frames[0]?.pixels),
    duration: checkDuration(frame.duration, index),
  }));
  const metadata = options.metadata && serialize(options.metadata);
  const compressor = await loadAnimationCompressor();
  const changes = checked.map((frame, index) => ({
    ...frame,
    area: changedArea(checked[index - 1]?.pixels, frame.pixels),
  }));
  return assembleApng(changes, compressFrames(compressor, changes), metadata);
}
