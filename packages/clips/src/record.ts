import { deadline } from '@ringshot/offload/deadline';
import type { Grab, Grabber, GrabResult, ShotError, Shots } from 'ringshot';
import { isLasting } from './check-options';
import { clipError } from './errors';
import { type SampleOptions, sampleFrames } from './sample';

const STALL_MS = 5000;

export interface Gap {
  frame: number;
  error: ShotError;
}

/** Frames in the order that they were drawn, and those that are missing. */
export interface Take {
  frames: Grab[];
  gaps: Gap[];
}

export interface RecordOptions extends Pick<SampleOptions, 'every' | 'skip' | 'isSeen'> {
  count: number;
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
  const { count, every, signal, onProgress, maxBytes = Infinity } = options;
  const take: Take = { frames: [], gaps: [] };
  const done = (): number => take.frames.length + take.gaps.length;
  let bytes = 0;
  let nextFrame = 0;
  let stopped = false;
  let cancelStall: (() => void) | undefined;

  return new Promise((resolve) => {
    function stop(reason?: ShotError): void {
      if (stopped) return;
      stopped = true;
      cancelStall?.();
      for (const undo of undos) undo();
      sampler.arrived().then(() => {
        for (; reason && done() < count; nextFrame += every) {
          take.gaps.push({ frame: nextFrame, error: reason });
        }
        resolve(take);
      });
    }

    function watchForStall(): void {
      cancelStall?.();
      if (stopped) return;
      const message =
        'No frame was drawn for five seconds. A clip needs a game that keeps drawing.';
      cancelStall = deadline(STALL_MS, () => stop(clipError('no-frame', message)));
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

    function onSample(frame: number, grabbed: GrabResult): void {
      const result = withinRoom(grabbed);
      nextFrame = frame + every;
      if (result.ok) take.frames.push(result);
      else take.gaps.push({ frame, error: result.error });

      if (!result.ok && isLasting(result.error.code)) stop(result.error);
      if (done() === count) stop();
      try {
        onProgress?.({ done: done(), total: count });
      } catch (error) {
        console.error('[ringshot] onProgress threw:', error);
      }
    }

    const sampler = sampleFrames(shots, grabber, { ...options, onDrawn: watchForStall, onSample });
    const abort = (): void => stop();
    signal?.addEventListener('abort', abort);
    const undos = [
      () => signal?.removeEventListener('abort', abort),
      sampler.stop,
      shots.on('close', () =>
        stop(clipError('closed', 'close() came before the clip had a frame.')),
      ),
    ];
    watchForStall();
  });
}
