import { randomUUID } from 'node:crypto';
import { Failure } from '../failure';

/** Games ask once a second, so by then a visible tab has had its turn. */
const HIDDEN_TAB_DELAY = 1500;
const ANSWER_TIMEOUT = 30_000;

export interface SnapRequest {
  key: string;
  description: string;
}

interface Snap extends SnapRequest {
  askedAt: number;
  isTaken: boolean;
  timer?: NodeJS.Timeout;
  settle(outcome: string | Failure): void;
}

/** The requests of `ringshot snap`, until a running game has answered them. */
export class SnapQueue {
  /** When a game last asked for them, in milliseconds since the epoch; 0 if none has. */
  gameSeenAt = 0;
  private readonly snaps = new Map<string, Snap>();

  /** Resolves to the saved path. `timeout` is how long a game has to pick the request up. */
  ask(request: SnapRequest, timeout: number, abandoned: AbortSignal): Promise<string> {
    return new Promise((resolve, reject) => {
      const id = randomUUID();
      const settle: Snap['settle'] = (outcome) => {
        clearTimeout(snap.timer);
        this.snaps.delete(id);
        if (typeof outcome === 'string') resolve(outcome);
        else reject(outcome);
      };
      const noGame = new Failure(
        'no-game',
        'No running game answered. Open the game in a browser, and check that it calls createScreenshots() and sends its shots to this server.',
      );
      const timer = setTimeout(settle, timeout, noGame);
      const snap: Snap = { ...request, askedAt: Date.now(), isTaken: false, timer, settle };
      abandoned.addEventListener('abort', () => settle(noGame));
      this.snaps.set(id, snap);
    });
  }

  /**
   * Hands the open requests to one game. A hidden tab draws no frames, so it is the last resort.
   * A game that has just started gets the unanswered ones too: a reload may have cut them off.
   */
  pickUp(isHidden: boolean, hasJustStarted: boolean): (SnapRequest & { id: string })[] {
    this.gameSeenAt = Date.now();
    const latest = this.gameSeenAt - (isHidden ? HIDDEN_TAB_DELAY : 0);
    const open = [...this.snaps].filter(
      ([, snap]) => (!snap.isTaken || hasJustStarted) && snap.askedAt <= latest,
    );
    return open.map(([id, snap]) => {
      const message = isHidden
        ? "The game's tab is hidden and draws no frames. Bring it to the front."
        : 'The game did not answer. It may have been reloaded or paused; try again.';
      snap.isTaken = true;
      clearTimeout(snap.timer);
      snap.timer = setTimeout(snap.settle, ANSWER_TIMEOUT, new Failure('snap-failed', message));
      return { id, key: snap.key, description: snap.description };
    });
  }

  /** Takes a game's answer: the path, or why there is none. */
  answer(id: string, { path, code, message }: Record<string, unknown>): void {
    const reason = [code, message].filter((part) => typeof part === 'string').join(': ');
    const failure = new Failure('snap-failed', `The game could not take the shot. ${reason}`);
    this.snaps.get(id)?.settle(typeof path === 'string' ? path : failure);
  }

  close(): void {
    const failure = new Failure('no-server', 'The server stopped or restarted. Try again.');
    for (const snap of this.snaps.values()) snap.settle(failure);
  }
}
