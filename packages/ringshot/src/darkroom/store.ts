import type { StoreOptions } from '../api/options';
import type { CaptureResult } from '../api/results';
import { isEnabled } from '../config';
import { disabledError, explain, shotError } from '../errors';
import { parseLabel } from '../requests/parse-request';
import type { File } from '../worker/jobs';
import type { Workbench } from './darkroom';
import { encodingFor } from './develop';

/** The way of a picture that did not come from the source. The caller keeps its own bytes. */
export async function store(
  { config, worker, shelf }: Workbench,
  given: StoreOptions | Promise<StoreOptions>,
  now: number,
): Promise<CaptureResult> {
  try {
    const options = await given;
    const { frame = now, timestamp = Date.now(), region, clip } = options;
    const metadata = {
      ...parseLabel(options),
      frame,
      timestamp,
      ...(region && { region }),
      ...(clip && { clip }),
    };
    if (!isEnabled(config, metadata.key)) throw disabledError();

    let file: File;
    if ('pixels' in options) {
      const { width, height, data } = options.pixels;
      file = await worker.run('encode', {
        pixels: { width, height, data },
        encoding: encodingFor(metadata, config),
      });
    } else {
      const { bytes } = options;
      if (!bytes)
        throw shotError('invalid-request', 'store() needs pixels, or the bytes of a file.');
      file = await worker.run('label', { bytes, metadata });
    }
    return await shelf.keep(metadata, file);
  } catch (error) {
    return { ok: false, error: explain(error, 'invalid-request') };
  }
}
