import type { ShotError } from './api/results';
import type { Moment } from './crop';
import { noFrameError } from './errors';
import { FrameClock } from './frame-clock';
import type { Request } from './requests/queue';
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
  /** Serves what waits from the picture that the source holds now. */
  serveNow(): void;
}

/** Joins the game's frames to the queue. */
export function createTiming(
  { adapter, queue, reader, events }: Stations,
  serve: (moment: Moment) => void,
): Timing {
  const frameListeners = events.listeners.frame;
  let inFrameEnd = false;
  let redrawAsked = false;
  let awaited = false;

  const clock = new FrameClock({
    automatic: !adapter.onFrameEnd && !!reader.canvas && typeof ResizeObserver === 'function',
    counts: !adapter.frame,
    needsFrameEnd: () => queue.waiting.size + frameListeners.size > 0,
    onFrameEnd(drawn) {
      if (inFrameEnd) return;
      inFrameEnd = true;
      const frame = frameNumber();
      const present = [...frameListeners];
      events.emit('frame', frame, present);
      // A clip that a listener starts begins with this frame too.
      events.emit(
        'frame',
        frame,
        [...frameListeners].filter((added) => !present.includes(added)),
      );
      if (queue.waiting.size) serve({ frame, timestamp: Date.now(), drawn });
      inFrameEnd = awaited = false;
    },
  });

  function frameNumber(): number {
    try {
      const frame = adapter.frame ? Math.floor(adapter.frame()) : clock.count || 1;
      if (Number.isSafeInteger(frame) && frame >= 0) return frame;
    } catch {
      // Reported below: a shot under our own number is better than none.
    }
    events.log('warn', 'frame() must return a number of 0 or more. Counting frames instead.');
    return clock.count;
  }

  // In a microtask: the game may be half-way through an update, or about to draw anyway.
  function askForRedraw(): void {
    if (redrawAsked || !adapter.redraw) return;
    redrawAsked = true;
    queueMicrotask(() => {
      if (awaited || queue.due(false).length)
        events.guard('redraw()', adapter.redraw as () => unknown);
      redrawAsked = false;
    });
  }
  queue.onEmptyFrame = askForRedraw;

  return {
    clock,
    frameNumber,
    enqueue(request) {
      const watching = clock.automatic && !clock.started && !inFrameEnd;
      queue.add({ ifEmpty: inFrameEnd ? 'fail' : 'wait', watching, ...request }, () =>
        noFrameError(clock.automatic && !globalThis.document?.hidden),
      );
      clock.wake();
      askForRedraw();
    },
    wake() {
      awaited = true;
      clock.wake();
      askForRedraw();
    },
    end(reason) {
      clock.stop();
      queue.close(reason);
    },
    serveNow: () => serve({ frame: frameNumber(), timestamp: Date.now(), drawn: false }),
  };
}
