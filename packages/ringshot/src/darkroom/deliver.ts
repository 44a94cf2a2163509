import type { Grab } from '../api/results';
import type { Crop } from '../crop';
import { noFrameError, shotError } from '../errors';
import type { Print } from '../worker/jobs';
import type { Workbench } from './darkroom';

const EMPTY =
  'A shot is empty. If the game did not mean to draw that, it drew nothing in that frame: ' +
  'pass `redraw`, or call endFrame() right after drawing.';

/** Settles a request with what the worker made of it. If that is nothing, it may wait on. */
export function deliver(
  { queue, shelf, ledger }: Workbench,
  crop: Crop,
  print: Print,
  free: (memory: ArrayBuffer) => void,
): void {
  const { request, metadata, moment } = crop;
  const { file, pixels, error } = print;
  const warning = print.looksUndrawn ? { warning: EMPTY } : {};

  if (error) {
    queue.fail(request, shotError(error.code ?? 'encode-failed', error.message));
  } else if (file && metadata && queue.decide(request)) {
    const { length } = file.bytes;
    queue.bytes += length;
    ledger.track(
      shelf.keep(metadata, file).then((result) => {
        queue.bytes -= length;
        request.settle({ ...result, ...warning });
      }),
    );
  } else if (pixels && queue.decide(request)) {
    let memory = pixels.data.buffer as ArrayBuffer | undefined;
    const release: Grab['release'] = () => {
      if (memory?.byteLength) free(memory);
      memory = undefined;
    };
    const { frame, timestamp } = moment;
    request.settle({
      ok: true,
      pixels,
      frame,
      timestamp,
      region: crop.rect,
      pivot: crop.pivot,
      release,
      ...warning,
    });
  } else if (crop.lastChance) {
    queue.fail(request, noFrameError(true));
  }
}
