import { html } from '@ringshot/html';
import { loopAdapter } from '@ringshot/loop';
import { createScreenshots } from 'ringshot';
import { type Game, type Plane, WIDTH } from './game';

/** Returns the function to draw with: it draws the game, and then ends the frame. */
export function addScreenshots(
  game: Game,
  context: CanvasRenderingContext2D,
  hud: Element,
): () => void {
  const adapter = loopAdapter({
    source: context,
    draw: game.draw,
    bounds: (plane: Plane) => ({ size: [plane.width, plane.height], rotation: plane.angle }),
    // In physical pixels, because CSS may show the canvas at any size.
    camera: () => ({ units: 'physical', zoom: context.canvas.width / WIDTH }),
  });
  const shots = createScreenshots(adapter, { hotkey: 'F9', over: [html(hud)] });

  game.stormHit.listen(() => shots.capture('storms', 'struck', { data: { score: game.score } }));
  game.stunt.listen(() => {
    shots.capture('stunts', 'loop');
    shots.captureEntity(game.plane, 'plane', 'loop');
  });
  return adapter.draw;
}
