import type { Game } from 'phaser';

/** Calls `endFrame` after each frame that the game draws. Returns the undo. */
export function onFrameEnd({ events }: Game, endFrame: () => void): () => void {
  const listener = (): void => endFrame();
  // The game's own listeners may draw over the frame, so ours goes after them.
  function moveLast(): void {
    if (events.listenerCount('postrender') > 1) {
      events.off('postrender', listener).on('postrender', listener);
    }
  }
  events.on('prerender', moveLast).on('postrender', listener);
  return () => {
    events.off('prerender', moveLast).off('postrender', listener);
  };
}
