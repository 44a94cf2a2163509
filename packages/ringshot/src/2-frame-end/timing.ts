import { type DrawWatch, watchDraws } from '@ringshot/readback';
import { Queue } from '../1-request/queue';
import type { Request } from '../1-request/request';
import type { Adapter } from '../api/adapter';
import type { Result, ShotError } from '../api/results';
import { noFrameError } from '../report/errors';
import type { Emitter } from '../report/events';
import { FrameClock } from './frame-clock';
import type { FrameEnd } from './frame-end';

export interface TimingOptions {
  adapter: Pick<Adapter, 'source' | 'frame' | 'redraw'>;
  events: Emitter;
  /** Whether frames end by themselves, until the first `endFrame()`. */
  automatic: boolean;
  frameTimeout: number;
  isLost(): boolean;
  /** These run whenever something waits, in any timing. */
  layerWatches: DrawWatch[];
  serve(end: FrameEnd, requests: Request[]): void;
}

export interface Timing {
  queue: Queue;
  /** Present if timing was automatic at the start. */
  draws: DrawWatch | undefined;
  frameNumber(): number;
  enqueue(request: Request, settle: (result: Result) => void): void;
  /** The game's word that a frame is drawn. */
  endFrame(): void;
  /** Call when a `frame` listener was added, or removed. */
  listenersChanged(added: boolean): void;
  /** Serves a request that still waits from whatever the source holds now. */
  serveNow(request: Request): void;
  /** Stops looking for frames. What waits, and every later request, fails with `reason`. */
  end(reason: ShotError): void;
}

/** Gives each request its frame: finds the end of one that was drawn, or asks the game to draw. */
export function createTiming(options: TimingOptions): Timing {
  const { adapter, events, automatic, frameTimeout, layerWatches, serve } = options;
  const frameListeners = events.listeners.frame;
  /** Where in the end of a frame we are, if in one. */
  let phase: 'listeners' | 'serving' | undefined;
  let redraw: 'asked' | 'running' | undefined;
  let listenerWaits = false;

  const draws = automatic ? watchDraws(adapter.source) : undefined;
  const queue = new Queue({
    frameTimeout,
    timeoutError: () => noFrameError(clock.automatic && !document.hidden),
    onFrameWanted: wantFrame,
    onIdle: watchIfNeeded,
  });
  const anythingWaits = (): boolean => frameListeners.size + queue.wantingFrame.size > 0;
  const clock = new FrameClock({ automatic, counts: !adapter.frame, needsFrameEnd, onFrameEnd });

  function needsFrameEnd(): boolean {
    if (frameListeners.size || !draws?.isQuiet()) return anythingWaits();
    // While a first copy is being checked, only a new draw is of interest, and that wakes the clock.
    return [...queue.wantingFrame].some((request) => !queue.isIn(request, 'checking'));
  }

  function watchIfNeeded(): void {
    const needed = anythingWaits() && !queue.refusal;
    if (needed && clock.automatic) draws?.start(() => clock.wake());
    else draws?.stop();
    for (const watch of layerWatches) watch[needed ? 'start' : 'stop']();
    clock.wake();
  }

  function onFrameEnd(): void {
    const seen = draws && clock.automatic ? draws.endFrame() : 'declared';
    // No draw will come while the context is lost, so the requests go on to hear of that.
    const drawing = seen === 'skipped' && options.isLost() ? 'unknown' : seen;
    if (phase || drawing === 'skipped') return;
    const frame = frameNumber();
    phase = 'listeners';
    if (drawing !== 'unchanged') tellListeners(frame, drawing !== 'unknown');
    phase = 'serving';
    serve({ frame, timestamp: Date.now(), drawing }, [...queue.wantingFrame]);
    phase = undefined;
  }

  function tellListeners(frame: number, certain: boolean): void {
    const present = [...frameListeners];
    events.emit('frame', [frame, certain], present);
    // A clip that a listener starts begins with this frame too.
    const added = [...frameListeners].filter((listener) => !present.includes(listener));
    events.emit('frame', [frame, certain], added);
    listenerWaits = false;
  }

  function frameNumber(): number {
    try {
      const frame = adapter.frame ? Math.floor(adapter.frame()) : clock.count;
      if (Number.isSafeInteger(frame) && frame >= 0) return frame;
    } catch {
      // Reported below: a shot under our own number is better than none.
    }
    events.log('warn', 'frame() must return a number of 0 or more. Counting frames instead.');
    return clock.count;
  }

  function wantFrame(): void {
    watchIfNeeded();
    const frameComes = phase === 'listeners' || (redraw === 'running' && !phase);
    if (!adapter.redraw || redraw === 'asked' || frameComes) return;
    redraw = 'asked';
    // Not at once: the game may be half-way through an update, or about to draw anyway. A timer for
    // what an 'error' listener asks for, or one that fails each time would never let the thread go.
    (phase ? setTimeout : queueMicrotask)(() => {
      redraw = 'running';
      if (listenerWaits || queue.wantingFrame.size)
        events.guard('redraw()', () => adapter.redraw?.());
      if (redraw === 'running') redraw = undefined;
    });
  }

  clock.wake();
  return {
    queue,
    draws,
    frameNumber,
    enqueue: (request, settle) =>
      queue.add(request, phase === 'listeners' ? 'this-frame' : 'waiting', settle),
    endFrame() {
      draws?.stop();
      clock.endFrame();
    },
    listenersChanged(added) {
      listenerWaits ||= added;
      (added ? wantFrame : watchIfNeeded)();
    },
    serveNow(request) {
      if (!queue.wantingFrame.has(request)) return;
      serve({ frame: frameNumber(), timestamp: Date.now(), drawing: 'unchanged' }, [request]);
    },
    end(reason) {
      clock.stop();
      queue.close(reason);
      watchIfNeeded();
    },
  };
}
