import { loopAdapter } from '@ringshot/loop';
import type { Game, Plane } from 'example-loop/game';
import { createScreenshots, type Shots, type Source } from 'ringshot';

/** The settings come from `screenshots.toml`. Call `endFrame()` on the result after each draw. */
export function addScreenshots(game: Game, source: Source): Shots<Plane> {
  const shots = createScreenshots(
    loopAdapter({
      source,
      bounds: (plane: Plane) => ({ size: [plane.width, plane.height], rotation: plane.angle }),
    }),
  );

  shots.capture('flight', 'take-off');
  game.ringPassed.listen(() => {
    if (game.score === 1) shots.capture('flight', 'first ring', { data: { y: game.plane.y } });
  });
  game.stunt.listen(() => {
    shots.capture('flight', 'loop the loop');
    shots.captureEntity(game.plane, 'plane', 'stunt', { padding: 40 });
  });
  return shots;
}
