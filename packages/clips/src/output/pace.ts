import type { ClipOptions } from '../types';
import { durationsOf } from './describe-clip';

// Browsers show a frame of 10 ms or less for 100 ms, and a GIF counts in steps of 10.
const SHORTEST_MS = { apng: 11, gif: 20, video: 1 };
// Real times are uneven. A few quick frames may make the clip this late, and later ones catch up.
const JITTER_MS = 40;

export interface Pace {
  /** When the frame of `time` begins in the file; nothing if it has to be left out. */
  place(time: number, isLast: boolean): number | undefined;
  /** When the last frame ends. */
  end(): number;
  /** Says so, if frames were left out. */
  warning(): string | undefined;
}

/** Keeps a clip as long as it was in the game, where frames come faster than its format can play. */
export function createPace(output: keyof typeof SHORTEST_MS, { frameRate }: ClipOptions): Pace {
  const shortest = SHORTEST_MS[output];
  // With no display, a game runs as fast as it can, and its real times are not worth a frame.
  const headless = !frameRate && typeof requestAnimationFrame !== 'function';
  const mayLag = headless || output === 'video' ? Infinity : frameRate ? shortest / 2 : JITTER_MS;
  const times: number[] = [];
  let last = -Infinity;
  let leftOut = 0;

  return {
    place(time, isLast) {
      times.push(time);
      const start = Math.max(time, last + shortest);
      if (start - time > mayLag && !isLast) {
        leftOut++;
        return undefined;
      }
      last = start;
      return start;
    },
    end: () => last + Math.max(durationsOf(times).at(-1) as number, shortest),
    warning: () =>
      leftOut
        ? `${leftOut} frames were left out, since ${output.toUpperCase()} cannot play more than ${Math.floor(1000 / shortest)} a second. Raise every, or make a video.`
        : undefined,
  };
}
