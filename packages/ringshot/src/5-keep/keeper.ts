import { type Config, type KeySettings, settingsFor } from '@ringshot/config/object';
import { deadline } from '@ringshot/deadline';
import { codedError, reasonOf } from '@ringshot/errors';
import { KeyedRings } from '@ringshot/ring-buffer';
import type { Sink } from '@ringshot/storage';
import { type Ahead, type OfferAhead, SAVE_AHEAD } from '@ringshot/worker-tasks/save-ahead';
import type { EncodedFile, ShotMetadata } from '../4-encode/messages';
import type { Limits } from '../api/options';
import type { CaptureResult, Shot } from '../api/results';
import type { Emitter } from '../report/events';

/** What the worker has prepared for the sink. */
type Prepared = Pick<EncodedFile, 'blob' | 'ahead'>;

export interface Keeper {
  rings: KeyedRings<string, Shot>;
  /** Puts a shot in its ring, and saves it if its key says so. */
  keep(metadata: ShotMetadata, file: EncodedFile): Promise<CaptureResult>;
  /** The sink's offer to take a shot from the worker, if it is to be saved and none is before it. */
  offerAhead(metadata: ShotMetadata): Ahead | undefined;
  unsaved(key?: string): Shot[];
  /** Joins a save of the same shot that is under way. */
  save(shot: Shot): Promise<CaptureResult>;
}

/** The rings, and the way from them to the sink. */
export function createKeeper(
  config: Config,
  getSink: () => Promise<Sink> | Sink,
  limits: Limits,
  events: Emitter,
): Keeper {
  const settings = (key: string): KeySettings => settingsFor(config, key);
  const rings = new KeyedRings<string, Shot>((key) => settings(key).bufferCapacity, {
    maxWeight: limits.ringBytes,
    weigh: (shot) => shot.bytes.length,
  });
  const saving = new Map<Shot, Promise<CaptureResult>>();
  let savesDone = 0;
  let sink: Sink | undefined;

  // A shot at the end of a long line is no sign of a hanging sink, as long as the line moves.
  function withinTime(write: (signal: AbortSignal) => Promise<string>): Promise<string> {
    const abort = new AbortController();
    const lastAhead = savesDone + saving.size;
    let cancel: () => void;
    return new Promise<string>((resolve, reject) => {
      const wait = (doneBefore: number): void => {
        cancel = deadline(limits.saveTimeout, () => {
          if (savesDone > doneBefore && savesDone <= lastAhead) return wait(savesDone);
          abort.abort();
          // The sink gets a moment to reject with a cause of its own, such as a server being down.
          cancel = deadline(50, () =>
            reject(new Error(`no answer within limits.saveTimeout (${limits.saveTimeout} ms)`)),
          );
        });
      };
      wait(savesDone);
      write(abort.signal).then(resolve, reject);
    }).finally(() => cancel());
  }

  async function write(shot: Shot, prepared: Prepared): Promise<CaptureResult> {
    try {
      shot.path = await withinTime(async (signal) => {
        sink = await getSink();
        events.log('info', `Shots go to ${sink.location ?? 'your sink'}`);
        return (
          (await sink.save(shot, { maxFiles: settings(shot.key).maxFiles, signal, ...prepared })) ??
          ''
        );
      });
      savesDone++;
      return { ok: true, shot };
    } catch (cause) {
      const message = `Not saved: ${reasonOf(cause)}. The shot stays in its ring, and save() tries again.`;
      return { ok: false, error: codedError('save-failed', message, cause), shot };
    } finally {
      saving.delete(shot);
    }
  }

  function save(shot: Shot, prepared: Prepared = {}): Promise<CaptureResult> {
    const result = saving.get(shot) ?? write(shot, prepared);
    saving.set(shot, result);
    return result;
  }

  return {
    rings,
    save: (shot) => save(shot),
    unsaved: (key) => rings.list(key).filter(({ path }) => path === undefined),
    offerAhead({ key, description, frame, timestamp }) {
      const { autoSave, format, maxFiles } = settings(key);
      const offer = (sink?.save as { [SAVE_AHEAD]?: OfferAhead } | undefined)?.[SAVE_AHEAD];
      if (!autoSave || saving.size) return undefined;
      return offer?.({ key, description, frame, timestamp, format }, maxFiles);
    },
    async keep(metadata, { blob, ahead, ...file }) {
      const shot = { ...metadata, ...file };
      rings.push(shot.key, shot);
      return settings(shot.key).autoSave
        ? save(shot, { blob, ...(ahead && { ahead }) })
        : { ok: true, shot };
    },
  };
}
