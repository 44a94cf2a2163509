import { saveError } from '../save-error';
import { backgroundTimer } from './background-timer';
import { type Endpoint, isPassing, type Reply } from './endpoint';
import { outbox, type Parcel } from './outbox';

const FIRST_PAUSE = 100;
const LONGEST_PAUSE = 5000;
/** For one upload, and for all that wait. */
const MAX_BYTES = 256 * 2 ** 20;
const INSUFFICIENT_STORAGE = 507;

interface Delivery {
  parcel: Parcel;
  done: Promise<string>;
  settle(outcome: string | Error): void;
  inOutbox: boolean;
}

function upload(server: Endpoint, parcel: Parcel, signal: AbortSignal): Promise<Reply> {
  const { shot, occurrence, maxFiles } = parcel;
  const { key, description, frame, timestamp, format } = shot;
  const head = { key, description, frame, timestamp, format, occurrence, maxFiles };
  const line = `${JSON.stringify({ ...head, atlas: shot.clip?.atlas })}\n`;
  const body = new Blob([line, shot.bytes as BlobPart]);
  return server.post('shots', body, 'application/x-ringshot', signal);
}

/** Delivers parcels in order, over one connection, and keeps trying while the server is away. */
export class Courier {
  /** Why the last attempt failed. */
  trouble: string | undefined;
  private readonly queue = new Map<string, Delivery>();
  private readonly outbox;
  private attempt: AbortController | undefined;
  private cancelPause: (() => void) | undefined;
  private pause = FIRST_PAUSE;

  constructor(private readonly server: Endpoint) {
    this.outbox = outbox(server.href);
  }

  /** Resolves to the path on the server. Stays pending for as long as the server is away. */
  async send(parcel: Parcel, inOutbox = false): Promise<string> {
    const known = this.queue.get(parcel.id);
    if (known) return known.done;
    this.checkRoom(parcel.shot.bytes.length);
    let settle: Delivery['settle'] = () => {};
    const done = new Promise<string>((resolve, reject) => {
      settle = (outcome) => (typeof outcome === 'string' ? resolve(outcome) : reject(outcome));
    });
    this.queue.set(parcel.id, { parcel, done, settle, inOutbox });
    if (this.trouble) this.fillOutbox();
    if (!this.cancelPause) void this.deliver();
    return done;
  }

  /** Sends what an earlier page left in the outbox. */
  async resume(): Promise<void> {
    // Another tab may send the same parcels, which the server recognises.
    for (const parcel of await this.outbox.list()) this.send(parcel, true).catch(() => {});
  }

  /** Stops. What was not delivered stays in the outbox. */
  close(): void {
    this.fillOutbox();
    const message = `The sink was closed before ${this.server.location} took the shot.`;
    for (const { settle } of this.queue.values()) settle(saveError(`${message} Save it again.`));
    this.queue.clear();
    this.attempt?.abort();
    this.cancelPause?.();
    this.attempt = this.cancelPause = this.trouble = undefined;
    this.outbox.close();
  }

  private checkRoom(size: number): void {
    if (size > MAX_BYTES) {
      throw saveError('The shot is past the limit of 256 MiB for one upload. Make it smaller.');
    }
    let waiting = size;
    for (const { parcel } of this.queue.values()) waiting += parcel.shot.bytes.length;
    if (waiting <= MAX_BYTES) return;
    const message = `The limit of 256 MiB of shots waiting for ${this.server.location} is reached.`;
    throw saveError(`${message} Check that the server runs, then save again.`);
  }

  /** Only when there is trouble: a write for every shot would cost the game thread a copy. */
  private fillOutbox(): void {
    for (const delivery of this.queue.values()) {
      if (!delivery.inOutbox) void this.outbox.put(delivery.parcel);
      delivery.inOutbox = true;
    }
  }

  private async deliver(): Promise<void> {
    this.cancelPause = undefined;
    const [delivery] = this.queue.values();
    if (!delivery || this.attempt) return;
    const attempt = new AbortController();
    this.attempt = attempt;
    // Long enough for a line that carries 100 kB a second.
    const patience = 10_000 + delivery.parcel.shot.bytes.length / 100;
    const cancelTimeout = backgroundTimer(() => attempt.abort(new Error('no answer')), patience);
    const reply = await upload(this.server, delivery.parcel, attempt.signal);
    cancelTimeout();
    if (this.attempt !== attempt) return;
    this.attempt = undefined;
    if (isPassing(reply)) return this.retryLater(reply);
    this.finish(delivery, reply);
    void this.deliver();
  }

  private retryLater({ reason, retryAfter }: Reply): void {
    this.trouble = reason;
    this.fillOutbox();
    // Chance keeps many machines from returning in the same moment.
    const pause = Math.max(this.pause * (1 - Math.random() / 4), Math.min(retryAfter, 60_000));
    this.cancelPause = backgroundTimer(() => void this.deliver(), pause);
    this.pause = Math.min(this.pause * 2, LONGEST_PAUSE);
  }

  private finish({ parcel, settle, inOutbox }: Delivery, { status, body, reason }: Reply): void {
    this.trouble = undefined;
    this.pause = FIRST_PAUSE;
    this.queue.delete(parcel.id);
    // The server's disk can be mended, and after a reload the outbox has the only copy.
    if (inOutbox && status !== INSUFFICIENT_STORAGE) void this.outbox.remove(parcel);
    const { location } = this.server;
    if (status < 300 && typeof body.path === 'string') settle(body.path);
    else if (body.message) settle(saveError(`${location} refused the shot: ${reason}`));
    else settle(saveError(`${location} did not take the shot (${reason}). Check url and headers.`));
  }
}
