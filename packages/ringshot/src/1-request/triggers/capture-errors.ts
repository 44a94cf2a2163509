import type { Events } from '../../api/shots';
import type { Request } from '../request';

// An error often ends the game's loop. What is on the canvas by then is the last there will be.
const LAST_FRAME_MS = 200;

/** A listener that takes a shot of an uncaught error, from the last picture if no frame comes. */
export function captureError(
  submit: (parse: () => Request) => Promise<unknown>,
  serveNow: (request: Request) => void,
): Events['uncaught'] {
  return async (error) => {
    const description = error.message.slice(0, 80);
    const request = { label: { key: 'errors', description, data: { error } } };
    const timer = setTimeout(serveNow, LAST_FRAME_MS, request);
    await submit(() => request);
    clearTimeout(timer);
  };
}
