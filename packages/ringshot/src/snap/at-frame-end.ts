import type { Shots } from '../api/shots';

/**
 * Runs `action` once, when a drawn frame ends, so that a request made in it gets that frame.
 * Rejects if no frame comes.
 */
export function atFrameEnd<T>(shots: Shots<unknown>, action: () => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    let waiting = true;
    function finish(outcome: () => Promise<T>): void {
      if (!waiting) return;
      waiting = false;
      stopListening();
      outcome().then(resolve, reject);
    }
    const stopListening = shots.on('frame', (_frame, certain) => certain && finish(action));

    // No event comes from a canvas that stands still, or from a hidden tab. A grab tells the two
    // apart, within the game's own time limit.
    const grabber = shots.createGrabber({ region: { x: 0, y: 0, width: 1, height: 1 } });
    void grabber.grab().then((grab) => {
      if (grab.ok) grab.release();
      finish(grab.ok ? action : () => Promise.reject(grab.error));
    });
  });
}
