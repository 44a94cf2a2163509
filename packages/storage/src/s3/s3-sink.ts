import { reasonOf } from '@ringshot/errors';
import { checkShot } from '../check-shot';
import { WAIT_WITHOUT_SIGNAL } from '../retry';
import { saveError } from '../save-error';
import type { Sink } from '../sink';
import { untilAborted } from '../store-once';
import { checkOptions, type S3Options } from './options';
import { OwnShots } from './own-shots';
import { Places } from './places';
import { signWithCredentials, signWithPresign } from './sign';
import { Uploads } from './uploads';

/** Aborts `signal` once attempts have failed for a while, and no shot was stored meanwhile. */
function watchForOutage(uploads: Uploads): { signal: AbortSignal; stop(): void } {
  const outage = new AbortController();
  let storedBefore = uploads.stored;
  // Retries run on background timers, so this one keeps a Node process alive while a caller waits.
  const timer = setInterval(() => {
    if (uploads.lastSetback && uploads.stored === storedBefore) outage.abort();
    storedBefore = uploads.stored;
  }, WAIT_WITHOUT_SIGNAL);
  return { signal: outage.signal, stop: () => clearInterval(timer) };
}

/**
 * Sends shots to an S3-compatible store, as `<prefix>/<key>/<file name>`; `save()` resolves to that
 * path. No file is replaced, and a shot is stored once however often it is sent. While the store
 * is away, `save()` waits until its signal is aborted, or 15 seconds if it has none. The sink keeps
 * trying after that, until it is closed.
 */
export function s3Sink(options: S3Options): Required<Omit<Sink, 'open'>> {
  const checked = checkOptions(options);
  const { prefix } = checked;
  const location = checked.credentials ? `${checked.url}/${prefix}` : `${prefix} in the S3 bucket`;
  const sign = checked.credentials ? signWithCredentials(checked) : signWithPresign(checked);
  const state = { prefix, sign, places: new Places(), ownShots: new OwnShots() };
  let uploads = new Uploads(state);

  const giveUp = (): Error =>
    saveError(
      `The shot has not reached ${location} (${uploads.lastSetback ?? 'no answer'}). ` +
        'Check that the store can be reached, or raise limits.saveTimeout. ' +
        'The shot is sent when the store answers, if this program still runs.',
    );

  return {
    location,
    async save(shot, { maxFiles, signal, blob } = {}) {
      checkShot(shot, { maxFiles });
      const stored = uploads.add(shot, { maxFiles, blob }).catch((error) => {
        throw saveError(`The shot was not stored at ${location}: ${reasonOf(error)}.`);
      });
      const outage = watchForOutage(uploads);
      return untilAborted(stored, signal ?? outage.signal, giveUp).finally(outage.stop);
    },
    close() {
      uploads.close();
      uploads = new Uploads(state);
    },
  };
}
