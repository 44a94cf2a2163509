import { messageOf } from '../save-error';
import type { Game } from '../sink';
import { backgroundTimer } from './background-timer';
import { type Endpoint, isPassing, type Reply } from './endpoint';

const INTERVAL = 1000;
const INTERVAL_WHILE_AWAY = 4000;
const TIMEOUT = 5000;

type Snap = { id: string; key: string; description: string };

async function takeShot(game: Game, { key, description }: Snap): Promise<object> {
  try {
    const result = await game.capture({ key, description });
    if (!result.ok) return { code: result.error.code, message: result.error.message };
    if (!result.shot.path) await game.save(key);
    const { path } = result.shot;
    return path ? { path } : { message: 'The shot was taken but not saved. See the console.' };
  } catch (error) {
    return { message: messageOf(error) };
  }
}

/**
 * Asks the server now and then whether `ringshot snap` wants a shot. Returns the function that
 * stops this. A held connection would be quicker, but a browser has six of them for all its tabs,
 * it would keep a Node game alive, and browser tests that wait for an idle network would hang.
 */
export function answerSnaps(server: Endpoint, game: Game): () => void {
  let stopped = false;
  let first = true;
  let cancel = backgroundTimer(ask, INTERVAL / 4);

  function post(route: string, body: object): Promise<Reply> {
    const signal = AbortSignal.timeout(TIMEOUT);
    return server.post(route, JSON.stringify(body), 'application/json', signal);
  }

  async function ask(): Promise<void> {
    const reply = await post('snaps/next', { first, hidden: globalThis.document?.hidden });
    const { snaps } = reply.body;
    if (stopped) return;
    if (Array.isArray(snaps)) {
      first = false;
      for (const snap of snaps as Snap[]) {
        void takeShot(game, snap).then((outcome) => post(`snaps/${snap?.id}`, outcome));
      }
      cancel = backgroundTimer(ask, INTERVAL);
    } else if (isPassing(reply)) {
      cancel = backgroundTimer(ask, INTERVAL_WHILE_AWAY);
    }
  }

  return () => {
    stopped = true;
    cancel();
  };
}
