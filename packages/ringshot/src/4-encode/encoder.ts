import { type Config, settingsFor } from '@ringshot/config/object';
import type { Offload } from '@ringshot/offload';
import type { DrawWatch, RawFrame } from '@ringshot/readback';
import type { Request } from '../1-request/request';
import type { Copy, Crop } from '../3-copy/start-copies';
import type { GrabResult } from '../api/results';
import { shotError } from '../report/errors';
import type { CopyJob, CropReply, EncodedFile, Encoding, ShotMetadata, Tasks } from './messages';

const BLANK =
  'A shot is empty. If the game did not mean to draw that, it drew nothing in that frame: ' +
  'pass `redraw`, or call endFrame() right after drawing.';
const ALONE_BLANK = 'An isolated shot is empty: the entity drew nothing.';

/** What became of one request's crop: a file to keep, or the result as it is. */
export type Picture = { request: Request } & (
  | { metadata: ShotMetadata; file: EncodedFile; warning: string | undefined }
  | { result: GrabResult }
);

/** Hands a copy to the worker at once. Gives nothing if `judge` finds the frame undrawn. */
export type EncodeCopy = (copy: Copy, raw: RawFrame, judge?: DrawWatch) => Promise<Picture[]>;

export function encodingFor(metadata: ShotMetadata, config: Config): Encoding {
  return { metadata, settings: settingsFor(config, metadata.key), burnIn: config.burnIn };
}

function metadataOf({ request, rect }: Crop, { end }: Copy): ShotMetadata | undefined {
  const { label, region, entity } = request;
  const { frame, timestamp } = end;
  return label && { ...label, frame, timestamp, ...((region ?? entity) && { region: rect }) };
}

function toPicture(crop: Crop, reply: CropReply, copy: Copy, reusable: boolean): Picture {
  const { request, rect: region, pivot } = crop;
  if ('error' in reply) {
    const { code = 'encode-failed', message } = reply.error;
    return { request, result: { ok: false, error: shotError(code, message) } };
  }
  const { frame, timestamp, drawing } = copy.end;
  const drawSeen = drawing === 'drawn' || drawing === 'unknown';
  const blank = reply.blank && !drawSeen && (request.entity?.isolate ? ALONE_BLANK : BLANK);
  const warning = [crop.warning, blank].filter(Boolean).join(' ') || undefined;
  if ('file' in reply)
    return { request, metadata: metadataOf(crop, copy) as ShotMetadata, file: reply.file, warning };

  const { pixels } = reply;
  let memory: (ArrayBuffer & { transfer?(length: number): unknown }) | undefined = pixels.data
    .buffer as ArrayBuffer;
  function release(): void {
    if (reusable && memory?.byteLength) copy.reader.recycle(memory);
    // Left to the garbage collector, a replay's frames would bring on one full collection after another.
    else if (memory?.byteLength) memory.transfer?.(0);
    memory = undefined;
  }
  const grab = { pixels, frame, timestamp, region, pivot, release, ...(warning && { warning }) };
  return { request, result: { ok: true, ...grab } };
}

/** The game thread's side of the worker. */
export function createEncoder(config: Config, worker: Offload<Tasks>): EncodeCopy {
  return async (copy, raw, judge) => {
    const { reader, crops } = copy;
    const { data } = raw;
    const isBytes = ArrayBuffer.isView(data);
    if (!crops.length) {
      if (isBytes) reader.recycle(data.buffer as ArrayBuffer);
      else data.close();
      return [];
    }

    const jobs = crops.map((crop) => {
      const metadata = metadataOf(crop, copy);
      const rect = { ...crop.rect, x: crop.rect.x - copy.rect.x, y: crop.rect.y - copy.rect.y };
      return {
        rect,
        scale: crop.request.scale,
        encoding: metadata && encodingFor(metadata, config),
      };
    });
    const skip: CopyJob['skip'] = judge ? ['transparent'] : [];
    if (judge?.isOpaque()) skip.push('black');
    const transfer = [isBytes ? data.buffer : data];
    const reply = await worker.run('encodeCopy', { raw, skip, crops: jobs }, transfer);
    if (reply.spare) reader.recycle(reply.spare);
    // A bitmap's pixels are fetched only in the worker, by when a lost context may have taken them.
    if (!isBytes && reader.isLost()) {
      throw shotError('context-lost', 'The context was lost. Capture again once it is restored.');
    }
    if (judge && !judge.judge(reply.look)) return [];
    // With no spare, the copy's memory came back as the pixels of the last crop.
    const reusable = isBytes && !reply.spare ? crops.length - 1 : -1;
    return reply.crops.map((one, at) => toPicture(crops[at] as Crop, one, copy, at === reusable));
  };
}
