import { canvas, play, seed, showScore } from 'example-kit/page';
import { Application } from 'pixi.js';
import { createGame, HEIGHT, WIDTH } from './game';
import { addScreenshots } from './screenshots';

async function start(): Promise<void> {
  const app = new Application();
  await app.init({ canvas, width: WIDTH, height: HEIGHT, autoStart: false });

  const game = createGame(app.stage, seed);
  game.fed.listen(showScore);
  addScreenshots(game, app);

  play((stick) => {
    game.step(stick);
    app.render();
  });
}

start();
