import { reasonOf } from '@ringshot/errors';
import { type FrameReader, watchDraws } from '@ringshot/readback';
import type { Request } from '../1-request/request';
import { onUncaught } from '../1-request/triggers/browser-uncaught';
import type { Adapter } from '../api/adapter';
import { noFrameError } from '../report/errors';
import type { Timing } from './timing';

/** After an error, a request waits this long for a frame before it gets the last picture. */
const LAST_PICTURE_MS = 200;
/** And this much longer before it gets a stand-in, which is worse than a late frame. */
const STAND_IN_MS = 800;

export interface GameParts {
  adapter: Adapter<unknown>;
  reader: FrameReader;
  timing: Timing;
}

export interface DeadLoopWatch {
  /** Call for each new request. */
  watch(request: Request): void;
  stop(): void;
}

/** Waits for `ms`, and for one more animation frame, so that a slow game gets its turn to draw. */
async function pause(ms: number): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, ms));
  if (globalThis.document?.hidden !== false) return;
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

/** A WebGL or WebGPU canvas keeps its picture on screen, but not for the page to read. */
function keepsPicture({ source }: Adapter<unknown>): boolean {
  const draws = watchDraws(source);
  draws.start();
  draws.stop();
  return draws.holdsPicture();
}

function warn(request: Request, warning: string): void {
  const { label, isOfError } = request;
  request.warning = `${request.warning ?? ''} ${warning}`.trim();
  // Nobody awaits the shot of an error, so its file has to say this too.
  if (label && isOfError) label.data = { ...(label.data as object), warning };
}

/**
 * An uncaught error often ends the game's loop. A request that no frame follows then gets the
 * picture that is still on screen: from the source if it has kept it, or drawn again by the adapter.
 */
export function watchForDeadLoop(
  { adapter, reader, timing }: GameParts,
  hasStandIn: (request: Request) => Promise<boolean>,
): DeadLoopWatch {
  const { queue } = timing;
  // Without a screen, frames come when the program says so. Only an error's own shot cannot wait.
  const hasScreen = !!reader.canvas && 'requestAnimationFrame' in globalThis;
  const watched = new WeakSet<Request>();
  /** The last error, or the last time that no frame followed one. Absent while the loop runs. */
  let suspectSince: number | undefined;

  /** Returns why it could not. */
  function serveLastPicture(requests: Request[]): string | undefined {
    if (!hasScreen || reader.isLost() || keepsPicture(adapter)) {
      timing.serveNow('unchanged', requests);
      return undefined;
    }
    if (!adapter.drawAgain) return 'the browser does not give back a frame that it has shown';
    try {
      const doubt = adapter.drawAgain();
      if (typeof doubt === 'string') for (const request of requests) warn(request, doubt);
    } catch (error) {
      return `the adapter cannot draw its last frame again (${reasonOf(error)})`;
    }
    timing.serveNow('declared', requests);
    return undefined;
  }

  async function follow(request: Request, since: number): Promise<void> {
    // The frame of the error itself may still end well, and so proves nothing.
    const provesLife = performance.now() - since > LAST_PICTURE_MS;
    const waits = (): boolean => queue.wantingFrame.has(request);
    await pause(LAST_PICTURE_MS);
    if (!waits()) {
      if (provesLife && suspectSince === since) suspectSince = undefined;
      return;
    }
    suspectSince = performance.now();
    request.noLastPicture = serveLastPicture(hasScreen ? [...queue.wantingFrame] : [request]);
    if (!request.noLastPicture) return;
    await pause(STAND_IN_MS);
    if (waits() && (await hasStandIn(request))) queue.giveUp(request, noFrameError(true));
  }

  function watch(request: Request): void {
    // The key also marks errors that the game, or a reporting service, has caught.
    const followsError = request.label?.key === 'errors';
    if (followsError) suspectSince = performance.now();
    if (suspectSince === undefined || !(hasScreen || followsError)) return;
    if (watched.has(request) || queue.isIn(request, 'this-frame')) return;
    watched.add(request);
    void follow(request, suspectSince);
  }

  // Some were made while this file loaded.
  queue.wantingFrame.forEach(watch);
  const stop = onUncaught(() => {
    suspectSince = performance.now();
    queue.wantingFrame.forEach(watch);
  }, reader.canvas);
  return { watch, stop };
}
