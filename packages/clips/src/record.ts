import { deadline } from '@ringshot/offload/deadline';
import type { Grab, Grabber, GrabResult, ShotError, Shots } from 'ringshot';
import { isLasting } from './check-options';
import { clipError } from './errors';

const STALL_MS = 5000;
// A game that is still loading draws nothing. That many empty frames at the start are not counted.
const MAX_EMPTY_START = 300;

export interface Gap {
  frame: number;
  error: ShotError;
}

/** Frames in the order that they were drawn, and those that are missing. */
export interface Take {
  frames: Grab[];
  gaps: Gap[];
}

export interface RecordOptions {
  count: number;
  every: number;
  /** Frames to let pass before the first sample. */
  skip?: number;
  /** Whether the frame now ending is already accounted for. */
  isSeen?: () => boolean;
  maxBytes?: number;
  signal?: AbortSignal | undefined;
  onProgress?: ((progress: { done: number; total: number }) => void) | undefined;
}

/** Samples `count` frames, or as many as come. Never rejects. */
export function record(
  shots: Pick<Shots, 'on'>,
  grabber: Grabber,
  options: RecordOptions,
): Promise<Take> {
  const { count, every, signal, onProgress, isSeen, maxBytes = Infinity } = options;
  const take: Take = { frames: [], gaps: [] };
  let { skip = 0 } = options;
  let started = 0;
  let bytes = 0;
  let emptyStart = 0;
  let nextFrame: number | undefined;
  let arrivals: Promise<void> = Promise.resolve();
  let stopped = false;
  let cancelStall: (() => void) | undefined;

  return new Promise((resolve) => {
    function stop(reason?: ShotError): void {
      if (stopped) return;
      stopped = true;
      cancelStall?.();
      for (const undo of undos) undo();
      arrivals.then(() => {
        for (let missed = 0; reason && missed < count - started; missed++) {
          take.gaps.push({ frame: (nextFrame ?? 0) + missed * every, error: reason });
        }
        resolve(take);
      });
    }

    function watchForStall(): void {
      cancelStall?.();
      cancelStall = deadline(STALL_MS, () => {
        if (started === count) return watchForStall();
        stop(
          clipError(
            'no-frame',
            'No frame came for five seconds. A clip needs a game that keeps drawing.',
          ),
        );
      });
    }

    function withinRoom(result: GrabResult): GrabResult {
      if (!result.ok) return result;
      bytes += result.pixels.data.length;
      if (bytes <= maxBytes) return result;
      result.release();
      const error = clipError(
        'too-large',
        `The frames grew past maxBytes (${maxBytes}). Lower scale, or raise it.`,
      );
      stop(error);
      return { ok: false, error };
    }

    function arrive(frame: number, result: GrabResult): void {
      if (result.ok) take.frames.push(result);
      else if (
        result.error.code === 'no-frame' &&
        !take.frames.length &&
        !stopped &&
        emptyStart++ < MAX_EMPTY_START
      ) {
        started--;
        return;
      } else take.gaps.push({ frame, error: result.error });

      const done = take.frames.length + take.gaps.length;
      if (!result.ok && isLasting(result.error.code)) stop(result.error);
      if (done === count) stop();
      try {
        onProgress?.({ done, total: count });
      } catch (error) {
        console.error('[ringshot] onProgress threw:', error);
      }
    }

    function onFrame(frame: number): void {
      watchForStall();
      if (started === count || isSeen?.() || skip-- > 0) return;
      skip = every - 1;
      started++;
      nextFrame = frame + every;
      const result = grabber.grab();
      arrivals = arrivals.then(async () => arrive(frame, withinRoom(await result)));
    }

    const abort = (): void => stop();
    signal?.addEventListener('abort', abort);
    const undos = [
      () => signal?.removeEventListener('abort', abort),
      shots.on('frame', onFrame),
      shots.on('close', () =>
        stop(clipError('closed', 'close() came before the clip had a frame.')),
      ),
    ];
    watchForStall();
  });
}
