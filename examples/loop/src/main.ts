import { canvas, play, seed } from 'example-kit/page';
import { createGame } from './game';
import { addScreenshots } from './screenshots';

// For machines with no GPU, where drawing on the CPU beats emulating one. ringshot needs neither.
const settings = { alpha: false, willReadFrequently: true };
const context = canvas.getContext('2d', settings) as CanvasRenderingContext2D;
const game = createGame(context, seed);
const draw = addScreenshots(game, context, document.querySelector('#hud') as Element);

let loops = 0;
game.stunt.listen(() => document.querySelector('#stunts')?.replaceChildren(`Loops: ${++loops}`));

play((stick) => {
  game.step(stick);
  draw();
});
