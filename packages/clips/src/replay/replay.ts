import { codedError } from '@ringshot/errors';
import { MAY_STAY_UNREAD } from '@ringshot/pixels/unread';
import type { Launch } from '@ringshot/worker-tasks';
import type { Grabber, Shots } from 'ringshot';
import { checkPositive, checkWhole, copyClipOptions, demand } from '../check-options';
import { createClipWorker } from '../clip-worker';
import { enlargedSize, enlargementOf } from '../enlargement';
import { throwIfAborted } from '../errors';
import { grabOptions, warnOfUnknown } from '../option-names';
import { makeClip } from '../output/make-clip';
import { startPersist } from '../persist/start-persist';
import { offerClips, type RunningReplay } from '../snap/offer-clips';
import { checkAudio, startSound } from '../sound/sound';
import type {
  PausableReplay,
  ReplayOptions,
  SaveReplayOptions,
  TimedReplayOptions,
} from '../types';
import { compressedHistory } from './compressed-history';
import { exactHistory } from './exact-history';
import type { History } from './history';
import { withoutPauses } from './pause';

const MAX_SECONDS = 600;
const MAX_BYTES = 2 ** 28;

type AnyOptions = Partial<ReplayOptions<unknown, unknown> & TimedReplayOptions<unknown, unknown>>;

// An entity's frames differ in size and may be see-through, which video cannot hold.
const isHeldAsVideo = (options: AnyOptions): boolean =>
  options.seconds !== undefined && !('entity' in options);

function checkOptions(options: AnyOptions): void {
  const { length, seconds, every = 1, maxBytes = 1, container, audio, persist = false } = options;
  if (seconds === undefined) checkWhole('With no seconds, length', length as number);
  else {
    demand(length === undefined, 'With seconds, length', 'left out', length);
    checkPositive('seconds', seconds);
    demand(seconds <= MAX_SECONDS, 'seconds', `at most ${MAX_SECONDS}`, seconds);
  }
  checkWhole('every', every);
  checkPositive('maxBytes', maxBytes);
  copyClipOptions({ output: 'apng', container });
  checkAudio(audio);
  demand(typeof persist === 'boolean', 'persist', 'true or false', persist);
  demand(!persist || seconds !== undefined, 'With no seconds, persist', 'left out', persist);
}

function copySaveOptions(options: SaveReplayOptions): SaveReplayOptions {
  const copy = copyClipOptions(options);
  const { after, last = Infinity } = copy;
  checkWhole('after', after ?? 0, 0);
  checkPositive('last', last);
  return copy;
}

function startHistory(
  launch: Launch,
  shots: Pick<Shots, 'on'>,
  grabber: Grabber,
  options: AnyOptions,
  copyBytes: () => number,
): History {
  const { length, seconds, every = 1, maxBytes = MAX_BYTES, container = 'webm' } = options;
  const common = {
    every,
    maxBytes,
    enlargement: enlargementOf(options),
    isolated: options.isolate === true,
  };
  if (seconds === undefined) return exactHistory(shots, grabber, length as number, common);
  return compressedHistory(shots, grabber, (needs) => createClipWorker(launch, needs), {
    ...common,
    seconds,
    copyBytes,
    persist: !!options.persist,
    container: isHeldAsVideo(options) ? container : undefined,
  });
}

const isDisabled = (size: ReturnType<Grabber['measure']>): boolean =>
  !size.ok && size.error.code === 'disabled';

export function startReplay<Entity, CameraChoice>(
  launch: Launch,
  shots: Shots<Entity, CameraChoice>,
  given: ReplayOptions<Entity, CameraChoice> | TimedReplayOptions<Entity, CameraChoice>,
): PausableReplay {
  const options: AnyOptions = given;
  const { saveOnError, seconds } = options;
  warnOfUnknown(options, 'replay');
  checkOptions(options);
  const onError: SaveReplayOptions = {
    output: 'apng',
    key: 'errors',
    ...(saveOnError === true ? {} : saveOnError),
  };
  copySaveOptions(onError);
  warnOfUnknown(onError, 'save');
  const unread = isHeldAsVideo(options) && { [MAY_STAY_UNREAD]: true };
  const grabber = shots.createGrabber({ ...grabOptions(given), ...unread });
  const size = grabber.measure();
  if (!size.ok && ['invalid-request', 'no-adapter'].includes(size.error.code)) throw size.error;
  if (size.ok) enlargedSize(size, enlargementOf(options));

  let paused = false;
  const unpaused = withoutPauses(shots, () => paused);
  const history = startHistory(launch, unpaused, grabber, options, () => shots.stats().queueBytes);
  const { audio, persist }: AnyOptions = isDisabled(size) ? {} : options;
  let sound = audio && startSound(launch, unpaused, audio, history.since);
  let closed = false;
  function setPaused(now: boolean): void {
    paused = now;
    sound?.setPaused(now);
  }
  const running: RunningReplay = {
    save: (saving, bounds) =>
      makeClip(
        launch,
        shots,
        async (job) => {
          const { key = options.key, container = options.container } = saving ?? {};
          warnOfUnknown(saving ?? {}, 'save');
          const clip = job.withState(copySaveOptions({ ...saving, key, container }));
          throwIfAborted(clip.signal);
          if (closed)
            throw codedError('closed', 'This replay is closed. Save it before closing it.');
          const saved = history.save({ ...job, ...bounds, trackFor: sound?.trackFor }, clip);
          return sound?.during(saved) ?? saved;
        },
        seconds !== undefined,
      ),
    stats: history.stats,
    lastSample: history.lastSample,
    showsScreen: !('entity' in options || options.region),
  };
  const offered = offerClips(launch, shots).add(running);
  const replay: PausableReplay = {
    save: (saving) => running.save(saving),
    pause: () => setPaused(true),
    resume: () => setPaused(false),
    stats: history.stats,
    close() {
      closed = true;
      offered.delete(running);
      sound?.close();
      sound = undefined;
      for (const undo of undos.splice(0)) undo();
    },
  };

  // Only a config that has loaded can say that no sample will ever come.
  Promise.allSettled([shots.ready]).then(() => {
    if (!closed && !isDisabled(grabber.measure())) history.prepare?.();
  });

  // A moment later, so that the game's own 'close' listeners can still save.
  const undos = [history.close, shots.on('close', () => queueMicrotask(replay.close))];
  if (persist && history.recorder) {
    const { container = 'webm', maxBytes = MAX_BYTES, isolate: isolated = false } = options;
    const source = {
      recorder: history.recorder,
      sound: sound?.packets ?? [],
      isPaused: () => paused,
    };
    undos.push(startPersist(launch, shots, { ...source, container, maxBytes, isolated }));
  }
  if (saveOnError) {
    undos.push(
      shots.on('uncaught', (error) =>
        replay.save({ description: error.message.slice(0, 80), data: { error }, ...onError }),
      ),
    );
  }
  return replay;
}
