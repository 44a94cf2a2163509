import type { Game } from 'phaser';
import { webglOf } from './renderer';
import { type Change, withTemporaryValues } from './temporary-values';

/** The drawing half of `game.step()`, which as a whole does nothing in a paused game. */
function drawWithoutUpdate(game: Game): void {
  const { renderer, events, loop } = game;
  // A camera moves towards the object that it follows when it draws, not in the update.
  const cameras = game.scene.scenes.flatMap(({ sys }) => sys.cameras?.cameras ?? []);
  const holdStill = cameras.map((camera): Change => [camera, { _follow: null }]);
  withTemporaryValues(holdStill, () => {
    renderer.preRender();
    events.emit('prerender', renderer, loop.now, 0);
    game.scene.render(renderer);
    renderer.postRender();
  });
  events.emit('postrender', renderer, loop.now, 0);
}

/** Whether frames pile up on the canvas, so that it has its picture and a redraw would add to it. */
function keepsTrails(game: Game): boolean {
  const { clearBeforeRender, preserveDrawingBuffer } = game.config;
  return !clearBeforeRender && (preserveDrawingBuffer || !webglOf(game));
}

export interface Redraw {
  /** Sees to it that a frame comes, even if the game is paused or its loop asleep. */
  request(): void;
  cancel(): void;
}

export function createRedraw(game: Game): Redraw {
  let nextCheck: number | undefined;

  function cancel(): void {
    if (nextCheck !== undefined) cancelAnimationFrame(nextCheck);
    nextCheck = undefined;
    game.events.off('postrender', cancel).off('destroy', cancel);
  }

  function request(): void {
    cancel();
    const destroyed = game.isRunning && !game.loop.game;
    if (destroyed) return;
    if (game.isRunning && (game.isPaused || !game.loop.running)) {
      if (keepsTrails(game)) game.events.emit('postrender', game.renderer, game.loop.now, 0);
      else drawWithoutUpdate(game);
    } else {
      // The game should draw by itself, but may yet be stopped before it does.
      nextCheck = requestAnimationFrame(request);
      game.events.on('postrender', cancel).on('destroy', cancel);
    }
  }

  return { request, cancel };
}
