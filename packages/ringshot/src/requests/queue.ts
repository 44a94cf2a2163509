import { deadline } from '@ringshot/offload/deadline';
import type { Limits } from '../api/options';
import type { CaptureResult, GrabResult, ShotError } from '../api/results';
import { shotError } from '../errors';
import type { Label, Subject } from './parse-request';

const MAX_WAITING = 4096;

export interface Request extends Subject {
  /** A shot has a label; a grab has a scale instead. */
  label?: Label;
  scale?: number;
  /**
   * What to do if the game may not have drawn and the copy is empty: `keep` it with a warning,
   * `fail`, or `wait` for a later frame.
   */
  ifEmpty: 'keep' | 'fail' | 'wait';
  /** It was made before any frame, so the game may have yet to start. */
  early?: boolean;
  /** What the game's counter said then. While it says the same, the game has not drawn. */
  idleFrame?: number | undefined;
  /** A copy for it was empty. */
  retried?: boolean;
  /** The latest copy, until it is known whether that serves the request. */
  attempt?: Promise<void> | undefined;
  /** The result, should the copies under way turn out empty. */
  expired?: ShotError;
  /** A copy was chosen for it, or it failed. */
  decided?: boolean;
  settle(result: CaptureResult | GrabResult): void;
}

/** The requests that a frame may still serve, and the bytes held by those under way. */
export class Queue {
  /** Each with the function that cancels its timeout. */
  readonly waiting = new Map<Request, () => void>();
  bytes = 0;
  /** Why no new request may be added, once that is so. */
  refusal: ShotError | undefined;
  /** Called when a copy did not serve its request, which now needs another frame. */
  onWaitAgain: ((firstTime: boolean) => void) | undefined;
  readonly #limits: Limits;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  add(request: Request, timedOut: () => ShotError): void {
    if (this.waiting.size >= MAX_WAITING) {
      throw shotError(
        'queue-full',
        `${MAX_WAITING} requests already wait for a frame. Ask for fewer at once.`,
      );
    }
    this.waiting.set(
      request,
      deadline(this.#limits.frameTimeout, () => this.#expire(request, timedOut())),
    );
  }

  /**
   * The requests to copy this frame for. Where empty frames are likely, each one is copied without
   * waiting to see the last, but those copies take only a part of the room.
   */
  due(drawn: boolean): Request[] {
    const roomy = this.bytes < this.#limits.queueBytes / 4;
    return [...this.waiting.keys()].filter(
      ({ attempt, early, retried }) => drawn || !attempt || ((early || retried) && roomy),
    );
  }

  /** Counts `bytes` as under way, or returns why not. */
  reserve(bytes: number): ShotError | undefined {
    const { queueBytes } = this.#limits;
    if (this.bytes + bytes > queueBytes) {
      return shotError(
        'queue-full',
        `${bytes} more bytes under way would pass limits.queueBytes (${queueBytes}). Capture less, or raise the limit.`,
      );
    }
    this.bytes += bytes;
    return undefined;
  }

  beginAttempt(request: Request, attempt: Promise<void>, lastChance: boolean): void {
    request.attempt = attempt;
    if (lastChance) this.#stopWaiting(request);
  }

  endAttempt(request: Request, attempt: Promise<void>): void {
    if (request.attempt === attempt) request.attempt = undefined;
    if (request.expired && !request.attempt) this.fail(request, request.expired);
    if (!this.waiting.has(request)) return;
    const firstTime = !request.retried;
    request.retried = true;
    this.onWaitAgain?.(firstTime);
  }

  /** This frame cannot serve the request. It fails, unless an earlier or later frame still may. */
  miss(request: Request, error: ShotError, drawn: boolean, attempt?: Promise<void>): void {
    const tooEarly = error.code === 'no-frame' && !drawn && request.ifEmpty === 'wait';
    const mayWait = tooEarly && this.waiting.has(request);
    if (request.attempt === attempt && !mayWait) this.fail(request, error);
  }

  /** Ends the request's wait. Returns whether it was still undecided. */
  decide(request: Request): boolean {
    const { decided } = request;
    request.decided = true;
    this.#stopWaiting(request);
    return !decided;
  }

  fail(request: Request, error: ShotError): void {
    if (this.decide(request)) request.settle({ ok: false, error });
  }

  /** Sets `refusal`, and fails the requests that have no copy under way. */
  close(error: ShotError): void {
    this.refusal ??= error;
    for (const request of this.waiting.keys()) this.#expire(request, error);
  }

  #expire(request: Request, error: ShotError): void {
    request.expired = error;
    this.#stopWaiting(request);
    if (!request.attempt) this.fail(request, error);
  }

  #stopWaiting(request: Request): void {
    this.waiting.get(request)?.();
    this.waiting.delete(request);
  }
}
