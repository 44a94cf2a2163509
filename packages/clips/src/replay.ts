import type { Launch } from '@ringshot/offload';
import { RingBuffer } from '@ringshot/ring-buffer';
import type { Grab, GrabResult, Shots } from 'ringshot';
import { checkPositive, checkRoom, checkWhole, copyClipOptions, isLasting } from './check-options';
import { clipError, throwIfAborted } from './errors';
import { makeClip } from './make-clip';
import { grabOptions, warnOfUnknown } from './option-names';
import { type Gap, record, type Take } from './record';
import { sampleFrames } from './sample';
import type { Replay, ReplayOptions, SaveReplayOptions } from './types';

const weigh = ({ pixels }: Grab): number => pixels.data.buffer.byteLength;

export function startReplay<Entity, CameraChoice>(
  launch: Launch,
  shots: Shots<Entity, CameraChoice>,
  options: ReplayOptions<Entity, CameraChoice>,
): Replay {
  const { length, every = 1, maxBytes = 2 ** 28, saveOnError } = options;
  const onError: SaveReplayOptions = {
    output: 'apng',
    key: 'errors',
    ...(saveOnError === true ? {} : saveOnError),
  };
  checkWhole('length', length);
  checkWhole('every', every);
  checkPositive('maxBytes', maxBytes);
  copyClipOptions(onError);
  warnOfUnknown(options, 'replay');
  const grabber = shots.createGrabber(grabOptions(options));
  const isolated = options.isolate === true;
  const size = grabber.measure();
  if (!size.ok && ['invalid-request', 'no-adapter'].includes(size.error.code)) throw size.error;

  let saving = 0;
  // A save may still be reading a frame that leaves; that one goes to the garbage collector.
  const onEvict = (grab: Grab): unknown => saving || grab.release();
  const frames = new RingBuffer<Grab>(length, { maxWeight: maxBytes, weigh, onEvict });
  // Apart from the frames, so that a long outage does not push out what led up to it.
  const gaps = new RingBuffer<Gap>(length);
  let sampling = true;

  function arrive(frame: number, result: GrabResult): void {
    if (!result.ok) {
      gaps.push({ frame, error: result.error });
      if (isLasting(result.error.code)) stopSampling();
    } else if (weigh(result) > maxBytes) {
      const message = `One frame takes ${weigh(result)} bytes, past maxBytes (${maxBytes}). Lower scale.`;
      gaps.push({ frame, error: clipError('too-large', message) });
    } else frames.push(result);
  }

  function stopSampling(): void {
    sampler.stop();
    sampling = false;
  }

  const sampler = sampleFrames(shots, grabber, { every, onSample: arrive });

  /** What was sampled up to now, once the copies under way have arrived. */
  function past(): Promise<Take> {
    return sampler.arrived().then(() => {
      const since = frames.at(0)?.frame ?? 0;
      return { frames: [...frames], gaps: [...gaps].filter(({ frame }) => frame >= since) };
    });
  }

  /** The `after` frames of a save, in step with the samples before them. */
  function future({ after = 0, output, signal }: SaveReplayOptions): Promise<Take> | Take {
    const none = { frames: [], gaps: [] };
    if (!after) return none;
    const size = grabber.measure();
    // No frame will come. Those of a vanished entity are still asked for, so that they are named.
    if (!size.ok && ['closed', 'disabled'].includes(size.error.code)) return none;
    if (size.ok) checkRoom(size, output, frames.size + after);
    const seen = sampler.framesSeen();
    return record(shots, grabber, {
      count: after,
      every,
      skip: sampler.skip(),
      signal,
      isSeen: () => sampling && sampler.framesSeen() === seen,
    });
  }

  let closed = false;
  const replay: Replay = {
    save(given) {
      saving++;
      return makeClip(launch, shots, async () => {
        const clip = copyClipOptions({ ...given, key: given?.key ?? options.key });
        warnOfUnknown(clip, 'save');
        checkWhole('after', clip.after ?? 0, 0);
        throwIfAborted(clip.signal);
        if (closed) throw clipError('closed', 'This replay is closed. Save it before closing it.');
        const [before, later] = await Promise.all([past(), future(clip)]);
        if (!before.frames.length && !later.frames.length)
          checkRoom(grabber.measure(), clip.output, 1);
        const all = {
          frames: [...before.frames, ...later.frames],
          gaps: [...before.gaps, ...later.gaps],
        };
        return { ...all, options: clip, shared: true, isolated, cover: before.frames.at(-1) };
      }).finally(() => saving--);
    },
    stats: () => ({ frames: frames.size, bytes: frames.weight }),
    close() {
      closed = true;
      for (const undo of undos) undo();
      sampler.arrived().then(() => frames.clear());
    },
  };

  // A moment later, so that the game's own 'close' listeners can still save.
  const undos = [stopSampling, shots.on('close', () => queueMicrotask(replay.close))];
  if (saveOnError) {
    undos.push(
      shots.on('uncaught', (error) =>
        replay.save({ description: error.message.slice(0, 80), data: { error }, ...onError }),
      ),
    );
  }
  return replay;
}
