import { withDeadline } from '@ringshot/offload/deadline';
import type { CurrentFrame, RawFrame } from '@ringshot/readback';
import { type Crop, type Moment, orderFor, planCrop } from './crop';
import { deliver } from './deliver';
import { disabledError, explain, shotError } from './errors';
import { type Group, mergeOverlaps } from './requests/merge-overlaps';
import { isEnabled } from './set-up';
import type { Stations } from './stations';
import type { Prints } from './worker/jobs';

const READ_TIMEOUT_MS = 30_000;

/**
 * The whole way of a shot: locate, copy, develop in the worker, deliver to ring and sink.
 * Returns the function that starts it for the waiting requests, at the end of a frame.
 */
export function createShotPath(stations: Stations): (moment: Moment) => void {
  const { adapter, reader, queue, loaded, ledger } = stations;
  // Copies go to the worker in the order of their frames, whichever arrives first.
  let turn: Promise<unknown> | undefined;

  function serveFrame(moment: Moment): void {
    let frame: CurrentFrame | undefined;
    const crops: Crop[] = [];
    for (const request of queue.due(moment.drawn)) {
      try {
        frame ??= reader.current(moment);
        crops.push(planCrop(request, frame, adapter, moment));
      } catch (error) {
        const context = frame ? 'The adapter threw' : 'The source threw';
        queue.miss(
          request,
          explain(error, frame ? 'adapter-failed' : 'read-failed', context),
          moment.drawn,
        );
      }
    }
    for (const group of mergeOverlaps(crops)) startCopy(frame as CurrentFrame, group, moment);
  }

  function startCopy(frame: CurrentFrame, group: Group<Crop>, moment: Moment): void {
    const { rect, members } = group;
    const bytes = rect.width * rect.height * 4;
    const refusal = queue.reserve(bytes);
    if (refusal) {
      for (const { request } of members) queue.miss(request, refusal, moment.drawn);
      return;
    }
    const copy = withDeadline(frame.read(rect), READ_TIMEOUT_MS, () =>
      shotError('read-failed', 'The source never delivered its pixels.'),
    );
    const earlier = Promise.all([turn, ...members.map(({ request }) => request.attempt)]);
    const sent = Promise.allSettled([copy, earlier]).then(async () => send(await copy, group));
    turn = sent.then(ignore, ignore);

    const attempt: Promise<void> = sent
      .then(async ({ crops, developed }) => {
        const { prints, spare } = await developed;
        if (spare) reader.recycle(spare);
        for (const [index, crop] of crops.entries()) deliver(stations, crop, prints[index] ?? {});
      })
      .catch((error) => {
        for (const { request } of members)
          queue.fail(request, explain(error, 'read-failed', 'Cannot read the frame'));
      })
      .finally(() => {
        queue.bytes -= bytes;
        for (const { request } of members) queue.endAttempt(request, attempt);
      });
    for (const { request, lastChance } of members) queue.beginAttempt(request, attempt, lastChance);
    ledger.track(attempt);
  }

  async function send(
    raw: RawFrame,
    { rect, members }: Group<Crop>,
  ): Promise<{ crops: Crop[]; developed: Promise<Prints> | Prints }> {
    const { config, worker } = await loaded;
    for (const { request } of members) {
      if (!isEnabled(config, request.label?.key)) queue.fail(request, disabledError());
    }
    const crops = members.filter(({ request }) => !request.decided);
    const { data } = raw;
    const isBytes = ArrayBuffer.isView(data);
    if (!crops.length) {
      if (!isBytes) data.close();
      return {
        crops,
        developed: { prints: [], spare: isBytes ? (data.buffer as ArrayBuffer) : undefined },
      };
    }
    const orders = crops.map((crop) => orderFor(crop, rect, config));
    const developed = worker
      .run('develop', { raw, orders }, [isBytes ? data.buffer : data])
      .then((prints) => {
        // A bitmap's pixels are fetched only in the worker, by when a lost context may have taken them.
        if (isBytes || !reader.isLost()) return prints;
        throw shotError('context-lost', 'The context was lost. Capture again once it is restored.');
      });
    return { crops, developed };
  }

  return serveFrame;
}

function ignore(): void {}
