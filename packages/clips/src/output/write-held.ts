import type { Grab, Pixels } from 'ringshot';
import { align } from '../align';
import { throwIfAborted } from '../errors';
import { type FrameInfo, type Gap, infoOf } from '../frames';
import type { ClipOptions, ClipResult } from '../types';
import { timeOf } from './describe-clip';
import { type ClipJob, finishClip, openWriter } from './make-clip';

/** Frames that have all been recorded. */
export interface Held {
  frames: FrameInfo[];
  gaps: Gap[];
  /** Gives the pixels of each frame, in turn. */
  pixels: Iterable<Pixels> | AsyncIterable<Pixels>;
  /** The pixels are still in use, so they are copied and not given away. */
  shared: boolean;
  /** The frame that the file is named after. Default: the first. */
  cover?: FrameInfo | undefined;
}

export function heldGrabs(grabs: Grab[], gaps: Gap[], shared: boolean): Held {
  return { frames: grabs.map(infoOf), gaps, pixels: grabs.map(({ pixels }) => pixels), shared };
}

/** Writes a clip whose cell is large enough for all of its frames. */
export function writeHeld(
  job: ClipJob,
  options: ClipOptions,
  held: Held,
  isolated: boolean,
): Promise<ClipResult> {
  const { frames, gaps, shared, cover } = held;
  return finishClip(options, held, async () => {
    const length = timeOf(frames.at(-1) as FrameInfo, frames[0] as FrameInfo, options);
    const perSecond = length > 0 ? (1000 * (frames.length - 1)) / length : 30;
    const writer = openWriter(job, { options, gaps, isolated, perSecond, live: false });
    const { width, height, placed } = align(frames.map((info) => ({ ...info, pixels: info })));
    // One at a time, so that the game gets its turn between the copies.
    for await (const pixels of held.pixels) {
      throwIfAborted(options.signal);
      const { pixels: info, x, y } = placed.shift() as (typeof placed)[number];
      await writer.add({
        info,
        pixels,
        cell: { x, y, width, height },
        shared,
        isLast: !placed.length,
      });
    }
    return writer.finish(gaps, cover);
  });
}
