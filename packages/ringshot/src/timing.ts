import type { ShotError } from './api/results';
import { noFrameError } from './errors';
import { FrameClock } from './frame-clock';
import type { Request } from './requests/queue';
import type { ServeFrame } from './shot-path';
import type { Stations } from './stations';

export interface Timing {
  clock: FrameClock;
  frameNumber(): number;
  /** Puts a request in the queue, and sees to it that a frame comes. */
  enqueue(request: Omit<Request, 'ifEmpty'> & Partial<Request>): void;
  /** Sees to it that a frame comes, for a listener that was added. */
  wake(): void;
  /** Stops looking for frames. What waits, and every later request, fails with `reason`. */
  end(reason: ShotError): void;
  /** Serves the requests that keep any picture, from the picture that the source holds now. */
  serveNow(): void;
}

/** Joins the game's frames to the queue. */
export function createTiming(
  { adapter, queue, reader, events }: Stations,
  serve: ServeFrame,
): Timing {
  const frameListeners = events.listeners.frame;
  /** Where in the end of a frame we are, if in one. */
  let phase: 'listeners' | 'serving' | undefined;
  let listenerWaits = false;
  let redrawAsked = false;
  let redrawing = false;

  const clock = new FrameClock({
    automatic: !adapter.onFrameEnd && !!reader.canvas && typeof ResizeObserver === 'function',
    counts: !adapter.frame,
    needsFrameEnd: (drawn) =>
      frameListeners.size > 0 || (queue.waiting.size > 0 && queue.due(drawn).length > 0),
    onFrameEnd(drawn) {
      if (phase) return;
      phase = 'listeners';
      const frame = frameNumber();
      const present = [...frameListeners];
      events.emit('frame', frame, present);
      // A clip that a listener starts begins with this frame too.
      events.emit(
        'frame',
        frame,
        [...frameListeners].filter((added) => !present.includes(added)),
      );
      listenerWaits = false;
      phase = 'serving';
      serve({ frame, timestamp: Date.now(), drawn }, queue.due(drawn));
      phase = undefined;
    },
  });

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

  function redrawIfNeeded(): void {
    redrawAsked = false;
    redrawing = true;
    if (listenerWaits || queue.due(false).length)
      events.guard('redraw()', () => adapter.redraw?.());
    redrawing = false;
  }

  function askForRedraw(): void {
    const frameComes = phase === 'listeners' || (redrawing && !phase);
    if (redrawAsked || !adapter.redraw || frameComes) return;
    redrawAsked = true;
    // Not at once: the game may be half-way through an update, or about to draw anyway. A timer for
    // what an 'error' listener asks for, or one that fails each time would never let the thread go.
    (phase ? setTimeout : queueMicrotask)(redrawIfNeeded);
  }

  queue.onWaitAgain = (firstTime) => {
    clock.wake();
    if (firstTime) askForRedraw();
  };

  return {
    clock,
    frameNumber,
    enqueue(request) {
      const early = clock.automatic && !clock.started && !phase;
      const idleFrame = early && adapter.frame ? frameNumber() : undefined;
      const ifEmpty = phase === 'listeners' ? 'fail' : 'wait';
      queue.add({ ifEmpty, early, idleFrame, ...request }, () =>
        noFrameError(clock.automatic && !globalThis.document?.hidden),
      );
      clock.wake();
      askForRedraw();
    },
    wake() {
      listenerWaits = true;
      clock.wake();
      askForRedraw();
    },
    end(reason) {
      clock.stop();
      queue.close(reason);
    },
    serveNow() {
      const due = queue.due(false).filter(({ ifEmpty }) => ifEmpty === 'keep');
      serve({ frame: frameNumber(), timestamp: Date.now(), drawn: false }, due);
    },
  };
}
