import { canvas, play, seed } from 'example-kit/page';
import { createGame } from './game';
import { addScreenshots } from './screenshots';

const context = canvas.getContext('2d', { alpha: false }) as CanvasRenderingContext2D;
const game = createGame(context, seed);
const draw = addScreenshots(game, context);

play((stick) => {
  game.step(stick);
  draw();
});
