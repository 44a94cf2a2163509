import type { Events } from '../api/shots';
import type { Label } from '../requests/parse-request';

// An error often ends the game's loop. What is on the canvas by then is the last there will be.
const LAST_FRAME_MS = 200;

/** A listener that takes a shot of an uncaught error, from the last picture if no frame comes. */
export function captureError(
  capture: (label: Label) => Promise<unknown>,
  endLastFrame: () => void,
): Events['uncaught'] {
  return async (error) => {
    const timer = setTimeout(endLastFrame, LAST_FRAME_MS);
    await capture({ key: 'errors', description: error.message.slice(0, 80), data: { error } });
    clearTimeout(timer);
  };
}
