import type { Canvas } from '../sources/backend';
import type { Source, WebGLTarget } from '../types';
import { type ContextTraits, describeContext } from './describe-context';
import { fetchContext, showsContext } from './find-context';
import { intercept } from './intercept';

// After this many frames without a draw, a kept picture is a still, and each frame counts again.
const STILL_AFTER = 30;

/**
 * Whether the game drew in an animation frame.
 *
 * - `drawn`: the frame has a picture of its own.
 * - `unchanged`: it did not draw, and the last picture can still be read.
 * - `skipped`: it did not draw, and there is no picture to read.
 * - `unknown`: it may have drawn unseen, such as before `start()`. Copy the frame and ask `judge`.
 */
export type Drawing = 'drawn' | 'unchanged' | 'skipped' | 'unknown';

/** Sees the game's draw calls between `start()` and `stop()`, and costs nothing outside. */
export interface DrawWatch {
  /** `onDraw` is called at the first draw of each frame. */
  start(onDraw?: () => void): void;
  stop(): void;
  /** Call at the end of each animation frame while started, before the browser paints. */
  endFrame(): Drawing;
  /** Whether an `unknown` frame was drawn, given what `looksUndrawn` says of its copy. */
  judge(look: 'transparent' | 'black' | undefined): boolean;
  /** Whether `judge` is sure to refuse a black copy, as it does a transparent one. */
  isOpaque(): boolean;
  /** Whether it has the context in view, and has seen no draw since the last frame ended. */
  isQuiet(): boolean;
  /** Whether the picture is known to be there right now: just drawn, or never wiped. */
  holdsPicture(): boolean;
}

// It stands still for the length of an animation frame. A worker has none, and NaN equals nothing.
const frameTime = (): unknown => globalThis.document?.timeline.currentTime ?? Number.NaN;

/** Answers "did the game draw in this frame?" for a canvas on a page, its context or a GL target. */
export function watchDraws(source: Source): DrawWatch {
  const { gl } = source as Partial<WebGLTarget>;
  const canvas = 'getContext' in source ? (source as Canvas) : undefined;
  let context: object | undefined;
  let traits: ContextTraits | undefined;
  let undo: (() => void) | undefined;
  let onDraw: (() => void) | undefined;
  let started = false;
  /** At set-up and at the first `start()`. After that, a copy has to give the proof. */
  let probesLeft = 2;

  /** The draw of this frame. A `stale` one came before the last paint, which may have wiped it. */
  let draw: 'fresh' | 'stale' | undefined;
  let paintPending: ReturnType<typeof setTimeout> | undefined;
  /** Whole frames watched since the last draw; -1 in a frame that began unwatched. */
  let idleFrames = -1;
  let lastDrawAt: unknown;
  let sawAnyDraw = false;
  /** Since `start()`: before that, a resize may have wiped even a canvas that keeps its picture. */
  let sawPicture = false;

  function onCall(): void {
    const now = frameTime();
    if ((draw === 'fresh' && lastDrawAt === now) || traits?.reachesPicture?.() === false) return;
    lastDrawAt = now;
    draw = paintPending ? 'stale' : 'fresh';
    sawAnyDraw = sawPicture = true;
    onDraw?.();
  }

  // Raised just before the paint, if the watch started too late in a frame to see its end.
  function onWindowError({ message }: ErrorEvent): void {
    if (draw && message?.startsWith('ResizeObserver')) draw = 'stale';
  }

  function attach(): void {
    if (!context || undo) return;
    traits = describeContext(context, !!gl);
    if (!started) return;
    undo = intercept(context, traits.calls, onCall);
    idleFrames = -1;
  }

  function lookForContext(): void {
    if (!canvas) context = gl ?? source;
    else if (!context && probesLeft-- > 0 && showsContext(canvas)) context = fetchContext(canvas);
  }

  function answer(): Drawing {
    if (draw === 'fresh') return 'drawn';
    const watched = idleFrames >= 0 && !draw && !!traits?.calls.length;
    // A game that keeps its own references to the methods is never seen to draw.
    if (!traits?.keepsPicture) return watched && sawAnyDraw ? 'skipped' : 'unknown';
    if (watched && idleFrames < STILL_AFTER) return sawPicture ? 'unchanged' : 'skipped';
    return sawPicture ? 'drawn' : 'unknown';
  }

  // A black still is what the player sees, whether or not the game ever drew it.
  const isOpaque = (): boolean =>
    !!traits?.opaque && !(traits.keepsPicture && idleFrames >= STILL_AFTER);

  // Now, while the game loads, so that its first shot need not wait for the GPU.
  lookForContext();

  return {
    start(listener) {
      if (started) return;
      onDraw = listener;
      started = true;
      sawPicture = false;
      addEventListener('error', onWindowError);
      lookForContext();
      attach();
    },
    stop() {
      if (!started) return;
      started = false;
      removeEventListener('error', onWindowError);
      undo?.();
      undo = draw = undefined;
    },
    endFrame() {
      const drawing = answer();
      idleFrames = draw ? 0 : idleFrames + 1;
      draw = undefined;
      clearTimeout(paintPending);
      paintPending = setTimeout(() => {
        paintPending = undefined;
      });
      return drawing;
    },
    judge(look) {
      if (look === 'transparent') return false;
      context ??= fetchContext(canvas as Canvas);
      attach();
      const drawn = !look || !isOpaque();
      sawPicture ||= drawn;
      return drawn;
    },
    isOpaque,
    isQuiet: () => !!undo && !draw,
    holdsPicture: () => !!traits?.keepsPicture || lastDrawAt === frameTime(),
  };
}
