import { drawActors } from './actors';
import { createFlight, type Flight, HEIGHT, SPEED, WIDTH } from './flight';
import { drawScenery } from './scenery';
import type { Pen } from './shapes';

export { drawPlane } from './actors';
export type { Plane } from './flight';
export { HEIGHT, WIDTH };

export interface Game extends Flight {
  /** Draws the present state over the whole canvas. */
  draw(): void;
}

/** The game on any 2D context, best 16:9. Call `step()` and then `draw()` for each frame. */
export function createGame(pen: Pen, seed = 1): Game {
  const flight = createFlight(seed);
  return Object.assign(flight, {
    draw(): void {
      pen.save();
      pen.scale(pen.canvas.width / WIDTH, pen.canvas.height / HEIGHT);
      drawScenery(pen, flight.frame * SPEED);
      drawActors(pen, flight);
      pen.restore();
    },
  });
}
