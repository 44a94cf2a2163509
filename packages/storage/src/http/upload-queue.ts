import type { Ahead, ShotHead } from '@ringshot/worker-tasks/save-ahead';
import { backgroundTimer } from '../background-timer';
import { pauseBeforeRetry, withWait } from '../retry';
import { saveError } from '../save-error';
import { createSaveWorker } from '../save-worker/save-worker';
import { type Endpoint, isPassing } from './endpoint';
import type { Reply } from './exchange';
import { MAX_BYTES, type Outbox, outbox, type Upload } from './outbox';
import { isFinal, outcomeOf, postUpload, uploadHead } from './upload';

const SLOW_UPLOAD = 500;

interface Entry {
  upload: Upload;
  done: Promise<string>;
  settle(outcome: string | Error): void;
}

/** Sends uploads in order, over one connection, and keeps trying while the server is away. */
export class UploadQueue {
  /** Why the last attempt failed. */
  lastFailure: string | undefined;
  private readonly queue = new Map<string, Entry>();
  private readonly outbox: Outbox;
  private readonly saveWorker = createSaveWorker();
  private attempt: AbortController | undefined;
  private cancelPause: (() => void) | undefined;
  private retries = 0;
  private closings = 0;
  private newest = 0;

  constructor(private readonly server: Endpoint) {
    this.outbox = outbox(server.href);
  }

  /** Resolves to the path on the server. Stays pending for as long as the server is away. */
  async send(upload: Upload): Promise<string> {
    const known = this.queue.get(upload.id);
    if (known) return known.done;
    this.checkRoom(upload.shot.bytes.length);
    let settle: Entry['settle'] = () => {};
    const done = new Promise<string>((resolve, reject) => {
      settle = (outcome) => (typeof outcome === 'string' ? resolve(outcome) : reject(outcome));
    });
    this.queue.set(upload.id, { upload, done, settle });
    this.newest = Math.max(this.newest, upload.shot.timestamp);
    if (this.lastFailure) this.fillOutbox();
    if (!this.cancelPause) void this.sendNext();
    return done;
  }

  /** Only for a shot that passes no other, and that no earlier one can look like. */
  offerAhead(head: ShotHead, maxFiles: number | undefined): Ahead | undefined {
    if (this.queue.size || head.timestamp <= this.newest) return undefined;
    this.newest = head.timestamp;
    const post = uploadHead(this.server, head, { occurrence: 1, maxFiles });
    const errand = this.saveWorker.errand('upload', post);
    return errand && { errand };
  }

  /** Sends what an earlier page left in the outbox. */
  async resume(): Promise<void> {
    const { closings } = this;
    const uploads = await this.outbox.list();
    if (closings !== this.closings) return;
    // Another tab may send the same uploads, which the server recognises.
    for (const upload of uploads) this.send(upload).catch(() => {});
  }

  /** Stops. What was not delivered stays in the outbox. */
  close(): void {
    this.closings++;
    this.fillOutbox();
    const message = `The sink was closed before ${this.server.location} took the shot.`;
    for (const { settle } of this.queue.values()) settle(saveError(`${message} Save it again.`));
    this.queue.clear();
    this.attempt?.abort();
    this.cancelPause?.();
    this.attempt = this.cancelPause = this.lastFailure = undefined;
    this.outbox.close();
    this.saveWorker.close();
  }

  private checkRoom(size: number): void {
    if (size > MAX_BYTES) {
      throw saveError('The shot is past the limit of 256 MiB for one upload. Make it smaller.');
    }
    let waiting = size;
    for (const { upload } of this.queue.values()) waiting += upload.shot.bytes.length;
    if (waiting <= MAX_BYTES) return;
    const message = `The limit of 256 MiB of shots waiting for ${this.server.location} is reached.`;
    throw saveError(`${message} Check that the server runs, then save again.`);
  }

  /** Not done for every shot, because it costs the game thread a copy. */
  fillOutbox(): void {
    for (const { upload } of this.queue.values()) this.outbox.put(upload);
  }

  private async sendNext(): Promise<void> {
    this.cancelPause = undefined;
    const [entry] = this.queue.values();
    if (!entry || this.attempt) return;
    const attempt = new AbortController();
    this.attempt = attempt;
    // Long enough for a line that carries 100 kB a second.
    const timeout = 10_000 + entry.upload.shot.bytes.length / 100;
    const cancelTimeout = backgroundTimer(() => attempt.abort(new Error('no answer')), timeout);
    // A page that goes away may not get to store it, so a slow upload is stored beforehand.
    const cancelBackup = backgroundTimer(() => this.fillOutbox(), SLOW_UPLOAD);
    const reply = await postUpload(this.server, this.saveWorker, entry.upload, attempt.signal);
    cancelTimeout();
    cancelBackup();
    if (this.attempt !== attempt) return;
    this.attempt = undefined;
    if (isPassing(reply)) return this.retryLater(reply);
    this.finish(entry, reply);
    void this.sendNext();
  }

  private retryLater({ reason, retryAfter }: Reply): void {
    this.lastFailure = withWait(reason, retryAfter);
    this.fillOutbox();
    const pause = pauseBeforeRetry(this.retries++, retryAfter);
    this.cancelPause = backgroundTimer(() => void this.sendNext(), pause);
  }

  private finish({ upload, settle }: Entry, reply: Reply): void {
    this.lastFailure = undefined;
    this.retries = 0;
    this.queue.delete(upload.id);
    // Signing in, or a new token, often means a reload. After that the outbox has the only copy.
    if (isFinal(reply)) this.outbox.remove(upload);
    else this.outbox.put(upload);
    settle(outcomeOf(this.server, reply));
  }
}
