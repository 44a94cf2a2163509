import { withDeadline } from '@ringshot/offload/deadline';
import type { CurrentFrame } from '@ringshot/readback';
import { type Crop, type Moment, planCrop } from './crop';
import type { Darkroom } from './darkroom/darkroom';
import { explain, shotError } from './errors';
import { type Group, mergeOverlaps } from './requests/merge-overlaps';
import type { Request } from './requests/queue';
import type { Stations } from './stations';

const READ_TIMEOUT_MS = 30_000;

export type ServeFrame = (moment: Moment, due: Request[]) => void;

/**
 * The way of a shot: locate it in the frame, start the copy, and once that arrives have the darkroom
 * convert, label, encode, keep and save it. Returns the function to call at the end of a frame.
 */
export function createShotPath(
  { adapter, reader, queue, ledger }: Stations,
  darkroom: Promise<Darkroom>,
): ServeFrame {
  // Copies go to the worker in the order of their frames, whichever arrives first.
  let turn: Promise<void> | undefined;

  function serveFrame(moment: Moment, due: Request[]): void {
    let frame: CurrentFrame | undefined;
    const crops: Crop[] = [];
    for (const request of due) {
      try {
        frame ??= reader.current(moment);
        crops.push(planCrop(request, frame, adapter, moment));
      } catch (error) {
        queue.miss(request, explain(error, frame ? 'adapter-failed' : 'read-failed'), moment.drawn);
      }
    }
    for (const group of mergeOverlaps(crops)) copy(frame as CurrentFrame, group, moment);
  }

  function copy(frame: CurrentFrame, group: Group<Crop>, moment: Moment): void {
    const { rect, members } = group;
    const requests = members.map(({ request }) => request);
    const bytes = rect.width * rect.height * 4;
    const refusal = queue.reserve(bytes);
    if (refusal) {
      for (const request of requests) queue.miss(request, refusal, moment.drawn);
      return;
    }

    const raw = withDeadline(frame.read(rect), READ_TIMEOUT_MS, () =>
      shotError('read-failed', 'The source never delivered its pixels.'),
    );
    const arrived = Promise.allSettled([
      raw,
      darkroom,
      turn,
      ...requests.map(({ attempt }) => attempt),
    ]);
    const attempt: Promise<void> = arrived
      .then(async () => (await darkroom).develop(await raw, group))
      .catch((error) => {
        for (const request of requests)
          queue.miss(request, explain(error, 'read-failed'), moment.drawn, attempt);
      })
      .finally(() => {
        queue.bytes -= bytes;
        for (const request of requests) queue.endAttempt(request, attempt);
      });
    turn = arrived.then(() => {});
    for (const { request, lastChance } of members) queue.beginAttempt(request, attempt, lastChance);
    ledger.track(attempt);
  }

  return serveFrame;
}
