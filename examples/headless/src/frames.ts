import { createCanvas } from '@napi-rs/canvas';
import { createGame } from 'example-loop/game';
import type { Pixels } from 'ringshot';

/** The game's pictures at these rising frame numbers, at any size and with no label. */
export function drawFrames(width: number, height: number, frames = [60, 165, 400, 700]): Pixels[] {
  const context = createCanvas(width, height).getContext('2d');
  const game = createGame(context);
  return frames.map((frame) => {
    while (game.frame < frame) game.step();
    game.draw();
    return { width, height, data: context.getImageData(0, 0, width, height).data };
  });
}
