import { canvas, play, seed } from 'example-kit/page';
import { createGame } from './game';
import { addScreenshots } from './screenshots';

// For machines with no GPU, where drawing on the CPU beats emulating one. ringshot needs neither.
const settings = { alpha: false, willReadFrequently: true };
const context = canvas.getContext('2d', settings) as CanvasRenderingContext2D;
const game = createGame(context, seed);
const draw = addScreenshots(game, context);

play((stick) => {
  game.step(stick);
  draw();
});
