import type { Pixels, Rect, Shots } from 'ringshot';
import { throwIfAborted } from '../errors';
import type { FrameInfo, Gap } from '../frames';
import type { ClipOptions, ClipResult } from '../types';
import type { Rendered } from '../worker/tasks';
import { describeClip } from './describe-clip';

export type Keeper = Pick<Shots, 'on' | 'store' | 'list'>;

export interface NextFrame {
  info: FrameInfo;
  pixels: Pixels;
  /** The size of the clip, and where this frame lies in it. */
  cell: Rect;
  /** The pixels are still in use, so they are copied and not given away. */
  shared: boolean;
  isLast: boolean;
}

/** Makes one kind of output from frames that come one at a time. Await each call. */
export interface Writer {
  add(frame: NextFrame): Promise<void>;
  /** Stores the clip. It is named after `cover`, or else its first frame. */
  finish(gaps: Gap[], cover: FrameInfo | undefined): Promise<ClipResult>;
}

export const transferOf = ({ pixels, shared }: NextFrame): unknown[] =>
  shared ? [] : [pixels.data.buffer];

export function withWarning(result: ClipResult, ...more: (string | undefined)[]): ClipResult {
  const warning = result.ok && [...more, result.warning].filter(Boolean).join(' ');
  return warning ? { ...result, warning } : result;
}

/** Stores a clip that is one file. */
export function storeFile(
  shots: Keeper,
  options: ClipOptions,
  { bytes, atlas }: Rendered,
  { frames, gaps, cover }: { frames: FrameInfo[]; gaps: Gap[]; cover: FrameInfo | undefined },
): Promise<ClipResult> {
  throwIfAborted(options.signal);
  const { key, description, data } = options;
  const { frame, timestamp } = cover ?? (frames[0] as FrameInfo);
  const clip = { ...describeClip(frames, gaps, options), ...(atlas && { atlas }) };
  return shots.store({ key, description, data, frame, timestamp, bytes, clip });
}
