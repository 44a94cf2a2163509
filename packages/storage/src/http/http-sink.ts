import { SAVE_AHEAD, type WithAhead } from '@ringshot/worker-tasks/save-ahead';
import { checkShot } from '../check-shot';
import { WAIT_WITHOUT_SIGNAL } from '../retry';
import { saveError } from '../save-error';
import type { Game, SaveOptions, ShotFile, Sink } from '../sink';
import { untilAborted } from '../store-once';
import { answerSnaps } from './answer-snaps';
import { askForSettings, type ServerSettings } from './ask-for-settings';
import { endpoint, howToReach } from './endpoint';
import { mayBePlayersMachine } from './players-machine';
import { uploadMaker } from './upload-ids';
import { UploadQueue } from './upload-queue';

/** Options of {@link httpSink}. */
export interface HttpSinkOptions {
  /** The gallery's address, as the server prints it. On a page it may be relative. */
  url: string | URL;
  /** Sent with every request, such as `{ authorization: 'Bearer <token>' }`. */
  headers?: Record<string, string>;
}

/** What {@link httpSink} gives. */
export interface HttpSink extends Required<Sink> {
  /** Called once by a page that has no config of its own. Rejects if the server is away. */
  askForSettings(): Promise<ServerSettings | undefined>;
}

/**
 * Sends shots to a ringshot server; `save()` resolves to the path on its disk. While the server is
 * away, `save()` waits until its signal is aborted, or 15 seconds if it has none. The sink keeps
 * trying after that, in a browser even across a reload, and the server stores the shot once.
 */
export function httpSink(options: HttpSinkOptions): HttpSink {
  const server = endpoint(options?.url, options?.headers);
  const queue = new UploadQueue(server);
  const uploadOf = uploadMaker();
  let openFor: Game | undefined;
  let stopAnswering: (() => void) | undefined;

  function startAnswering(): void {
    if (openFor) stopAnswering ??= answerSnaps(server, openFor);
  }
  const fillOutbox = (): void => queue.fillOutbox();
  const giveUp = (): Error =>
    saveError(
      `The shot has not reached ${server.location} (${queue.lastFailure ?? 'no answer'}). ` +
        `${howToReach(server)} The shot is sent when it answers.`,
    );

  async function save(shot: ShotFile, options: SaveOptions & WithAhead = {}): Promise<string> {
    const { maxFiles, signal, blob, ahead } = options;
    checkShot(shot, { maxFiles });
    const upload = { ...uploadOf(shot, maxFiles), blob };
    const delivered = ahead?.path ? Promise.resolve(ahead.path) : queue.send(upload);
    delivered.then(startAnswering, () => {});
    // Retries run on background timers. Only a caller who waits keeps a Node process alive.
    const keepAlive = 'process' in globalThis ? setInterval(() => {}, 60_000) : undefined;
    try {
      const limit = signal ?? AbortSignal.timeout(WAIT_WITHOUT_SIGNAL);
      return await untilAborted(delivered, limit, giveUp);
    } finally {
      clearInterval(keepAlive);
    }
  }

  return {
    location: server.location,
    save: Object.assign(save, { [SAVE_AHEAD]: queue.offerAhead.bind(queue) }),
    askForSettings: async () => (mayBePlayersMachine(server) ? undefined : askForSettings(server)),
    open(game) {
      stopAnswering?.();
      stopAnswering = undefined;
      openFor = game;
      if (!mayBePlayersMachine(server)) startAnswering();
      globalThis.addEventListener?.('pagehide', fillOutbox);
      void queue.resume();
    },
    close() {
      stopAnswering?.();
      openFor = undefined;
      globalThis.removeEventListener?.('pagehide', fillOutbox);
      queue.close();
    },
  };
}
