import { withDeadline } from '@ringshot/offload/deadline';
import type { CurrentFrame, FrameReader, RawFrame, Rect } from '@ringshot/readback';
import type { Queue } from '../1-request/queue';
import type { Request } from '../1-request/request';
import type { FrameEnd } from '../2-frame-end/frame-end';
import type { Adapter } from '../api/adapter';
import { explain, shotError } from '../report/errors';
import type { Budget } from './budget';
import { locate, type Place } from './locate';
import { mergeOverlaps } from './merge-overlaps';

const READ_TIMEOUT_MS = 30_000;

/** One request's part of one frame. */
export interface Crop extends Place {
  request: Request;
}

/** Pixels on their way out of the source, for one or more requests. */
export interface Copy {
  end: FrameEnd;
  reader: FrameReader;
  rect: Rect;
  /** Reserved in the budget. */
  bytes: number;
  raw: Promise<RawFrame>;
  crops: Crop[];
}

export interface CopyParts {
  adapter: Adapter<unknown, unknown>;
  reader: FrameReader;
  queue: Queue;
  budget: Budget;
}

/** Locates the requests in the frame that just ended, and starts as few copies as serve them. */
export function startCopies(
  { adapter, reader, queue, budget }: CopyParts,
  end: FrameEnd,
  requests: Request[],
): Copy[] {
  const declared = end.drawing === 'declared';
  const certain = end.drawing !== 'unknown';
  const fail = (request: Request, error: unknown, code: string): void =>
    queue.frameFailed(request, explain(error, code), !declared);
  // Frames in doubt can come for seconds, so further copies of them get only a part of the room.
  const due = certain || budget.used < budget.limit / 4 ? requests : queue.uncopied();

  let frame: CurrentFrame | undefined;
  const located: Crop[] = [];
  for (const request of due) {
    try {
      frame ??= reader.current({ drawn: declared });
      located.push({ request, ...locate(request, frame, adapter) });
    } catch (error) {
      fail(request, error, frame ? 'adapter-failed' : 'read-failed');
    }
  }
  if (!frame) return [];

  // A blank part does not show that the frame is undrawn. Who cannot simply try again needs it all.
  const whole = !certain && due.some((request) => queue.isIn(request, 'retrying', 'this-frame'));
  const groups =
    whole && located.length
      ? [{ rect: locate({}, frame, adapter).rect, members: located }]
      : mergeOverlaps(located);

  const copies: Copy[] = [];
  for (const { rect, members: crops } of groups) {
    const bytes = rect.width * rect.height * 4;
    try {
      budget.reserve(bytes);
      const raw = withDeadline(frame.read(rect), READ_TIMEOUT_MS, () =>
        shotError('read-failed', 'The source never delivered its pixels.'),
      );
      for (const { request } of crops) queue.copyStarted(request, certain);
      copies.push({ end, reader, rect, bytes, raw, crops });
    } catch (error) {
      for (const { request } of crops) fail(request, error, 'read-failed');
    }
  }
  return copies;
}
