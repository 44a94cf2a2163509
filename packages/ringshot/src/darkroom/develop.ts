import { type Config, settingsFor } from '@ringshot/config/object';
import type { RawFrame } from '@ringshot/readback';
import { isEnabled } from '../config';
import type { Crop } from '../crop';
import { disabledError, shotError } from '../errors';
import type { Group } from '../requests/merge-overlaps';
import type { Encoding, Order, ShotMetadata } from '../worker/jobs';
import type { Workbench } from './darkroom';
import { deliver } from './deliver';

export function encodingFor(metadata: ShotMetadata, config: Config): Encoding {
  return { metadata, settings: settingsFor(config, metadata.key), burnIn: config.burnIn };
}

// Left to the garbage collector, the frames of a replay would bring on one full collection after another.
function discard(memory: ArrayBuffer & { transfer?(length: number): unknown }): void {
  memory.transfer?.(0);
}

/** Hands a copy to the worker at once, and delivers what comes back to the requests it serves. */
export async function develop(bench: Workbench, raw: RawFrame, copied: Group<Crop>): Promise<void> {
  const { config, worker, queue, reader } = bench;
  for (const { request } of copied.members) {
    if (!isEnabled(config, request.label?.key)) queue.fail(request, disabledError());
  }
  const crops = copied.members.filter(({ request }) => !request.decided);
  const { data } = raw;
  const isBytes = ArrayBuffer.isView(data);
  if (!crops.length) return isBytes ? reader.recycle(data.buffer as ArrayBuffer) : data.close();

  const orders = crops.map(
    ({ rect, metadata, skipEmpty, request }): Order => ({
      rect: { ...rect, x: rect.x - copied.rect.x, y: rect.y - copied.rect.y },
      skipEmpty,
      scale: request.scale,
      encoding: metadata && encodingFor(metadata, config),
    }),
  );
  const { prints, spare } = await worker.run('develop', { raw, orders }, [
    isBytes ? data.buffer : data,
  ]);
  if (spare) reader.recycle(spare);
  // A bitmap's pixels are fetched only in the worker, by when a lost context may have taken them.
  if (!isBytes && reader.isLost()) {
    throw shotError('context-lost', 'The context was lost. Capture again once it is restored.');
  }
  // With no spare, the copy's memory came back as the pixels of the last order.
  const reusable = isBytes && !spare ? crops.at(-1) : undefined;
  for (const [index, crop] of crops.entries())
    deliver(bench, crop, prints[index] ?? {}, crop === reusable ? reader.recycle : discard);
}
