import { createGame } from 'example-loop/game';
import { createScreenshots } from 'ringshot';

export type Camera = 'none' | 'ringshot' | 'toBlob';

const WARM_UP_FRAMES = 90;

export interface Played {
  /** Milliseconds from each animation frame's callback to the next. */
  frameTimes: number[];
  /** Display refreshes that passed with no frame. */
  missed: number;
}

/** Plays the 2D example with one shot a second, after a warm-up that has a shot too. */
export async function playExample(
  camera: Camera,
  width: number,
  height: number,
  frames: number,
): Promise<Played> {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  document.body.append(canvas);
  // On the CPU: through an emulated GPU the game is far from 60 frames a second by itself.
  const game = createGame(
    canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D,
  );
  const shots = camera === 'ringshot' ? createScreenshots(canvas, { config: {} }) : undefined;
  const played: Played = { frameTimes: [], missed: 0 };
  let previous = { refresh: 0, now: 0 };

  for (let frame = -WARM_UP_FRAMES; frame < frames; frame++) {
    const refresh = await new Promise<number>((resolve) => requestAnimationFrame(resolve));
    const now = performance.now();
    if (frame >= 0) {
      played.frameTimes.push(now - previous.now);
      played.missed += Math.max(0, Math.round((refresh - previous.refresh) / (1000 / 60)) - 1);
    }
    previous = { refresh, now };
    game.step();
    game.draw();
    if (frame % 60 !== 20 && frame !== 1 - WARM_UP_FRAMES) continue;
    shots?.capture();
    if (camera === 'toBlob') canvas.toBlob(() => {});
  }
  await shots?.close();
  canvas.remove();
  if (shots?.stats().failed) throw new Error('A shot failed.');
  return played;
}
