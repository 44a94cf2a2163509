import { watchKeyboard } from './keyboard';
import type { Stick } from './steering';

const FRAME_MS = 1000 / 60;

/** The `?seed=` of the page's address. */
export const seed: number = Number(new URLSearchParams(location.search).get('seed') ?? 1);

export const canvas = document.querySelector('canvas') as HTMLCanvasElement;

/**
 * Calls `frame` up to 60 times a second. A slow machine slows the game and skips no step, so a
 * seed and a frame number always mean the same picture.
 */
export function play(frame: (stick: Stick | undefined) => void): void {
  const readStick = watchKeyboard();
  let due = 0;
  requestAnimationFrame(function tick(now: number): void {
    requestAnimationFrame(tick);
    if (now < due - FRAME_MS / 4) return;
    due = Math.max(due + FRAME_MS, now);
    frame(readStick());
  });
}

/** Writes the score into the page's `<output>`. */
export function showScore(score: number): void {
  document.querySelector('output')?.replaceChildren(`Score ${score}`);
}
