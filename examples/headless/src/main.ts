import { createCanvas } from '@napi-rs/canvas';
import { createGame, HEIGHT, WIDTH } from 'example-loop/game';
import { addScreenshots } from './screenshots';

const context = createCanvas(WIDTH, HEIGHT).getContext('2d');
const game = createGame(context, Number(process.env.SEED ?? 1));
const shots = addScreenshots(game, context);

shots.on('shot', (shot) => console.log(shot.path));
shots.on('error', (error) => {
  console.error(error.message);
  process.exitCode = 1;
});

while (game.frame < 180) {
  game.step();
  game.draw();
  shots.endFrame();
}
await shots.close();
