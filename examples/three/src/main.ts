import { canvas, play, seed, showScore } from 'example-kit/page';
import { WebGLRenderer } from 'three';
import { createGame } from './game';
import { addScreenshots } from './screenshots';

const renderer = new WebGLRenderer({ canvas, antialias: true });
const game = createGame(seed);
game.salvaged.listen(showScore);
addScreenshots(game, renderer);

play((stick) => {
  game.step(stick);
  renderer.render(game.scene, game.camera);
});
