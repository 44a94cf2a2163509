import { codedTypeError } from '@ringshot/errors';
import { mediaType } from '@ringshot/file-header/media-type';
import { warnOfUnknownOptions } from '@ringshot/misspelling';
import type { CaptureResult, Shot, Shots } from 'ringshot';
import { resendWithoutFiles } from './resend';
import type { SentryEvent, SentryHint, SentryIntegration } from './sentry-types';
import { turns } from './turns';

interface ClipRequest {
  key: string;
  description?: string;
  output: 'video' | 'gif';
  last?: number;
  signal: AbortSignal;
}

export interface SentryOptions {
  /** From `createReplay`. It is attached as video, or as a GIF where there is no video. */
  replay?: { save(options: ClipRequest): Promise<CaptureResult> };
  /** The longest that an event waits for its files. Default: 5,000 ms, and 1,500 in Node. */
  timeout?: number;
  /** How many errors a minute get files. Default 3. */
  perMinute?: number;
  /** The most bytes in all of an event's attachments. Default 19,000,000: Sentry takes 20 MB. */
  maxBytes?: number;
}

/** Attaches the game's picture, and its replay if one is given, to the errors that Sentry sends. */
export function ringshotIntegration(
  shots: Pick<Shots, 'capture' | 'list'>,
  options: SentryOptions = {},
): SentryIntegration {
  // After a crash, Sentry gives a Node process two seconds to send its last events.
  const patience = 'requestAnimationFrame' in globalThis ? 5000 : 1500;
  const { replay, timeout = patience, perMinute = 3, maxBytes = 19_000_000 } = options;
  const limits = { timeout, perMinute, maxBytes };
  warnOfUnknownOptions('ringshotIntegration', options, ['replay', ...Object.keys(limits)]);
  demand(shots?.capture, 'pass it what createScreenshots() returned');
  demand(!replay || replay.save, 'replay must be what createReplay() returned');
  for (const [name, value] of Object.entries(limits))
    demand(Number.isFinite(value) && value > 0, `${name} must be a finite number above 0`);

  const takeTurn = turns(perMinute);
  /** For each event that waits, the function that lets it go. */
  const held = new Set<() => void>();
  let isPageClosing = false;

  async function attach<Event extends SentryEvent>(event: Event, hint: SentryHint): Promise<Event> {
    const label = { key: 'errors', description: event.event_id };
    const results: Record<string, CaptureResult> = {};
    let room = (hint.attachments ?? []).reduce((left, { data }) => left - data.length, maxBytes);
    const roomForClip = (): number => room - (results.screenshot?.shot?.bytes.length ?? 0);
    const stop = new AbortController();
    const clip = { ...label, output: 'video', signal: stop.signal } as const;
    const requests = {
      screenshot: shots.capture({ ...label, maxSize: 1920 }),
      ...(replay && { replay: saveReplay(replay, clip, roomForClip) }),
    };
    await new Promise<void>((resolve) => {
      const timer = setTimeout(release, timeout);
      function release(): void {
        clearTimeout(timer);
        held.delete(release);
        resolve();
      }
      held.add(release);
      const arrivals = Object.entries(requests).map(async ([name, request]) => {
        results[name] = await request;
      });
      Promise.allSettled(arrivals).then(release);
    });
    stop.abort();
    // A closing page can send only 64 kB.
    if (isPageClosing) return event;

    /** What became of each file. Sentry shows it with the event. */
    const notes: Record<string, string> = {};
    for (const name of Object.keys(requests)) {
      const result = results[name];
      // While a sink is slow to answer, the file is in its ring already.
      const isWanted = ({ description, clip }: Shot): boolean =>
        description === label.description && !!clip === (name === 'replay');
      const shot = result ? result.shot : shots.list(label.key).filter(isWanted).at(-1);
      if (!shot) notes[name] = result?.ok === false ? result.error.message : 'Not ready in time.';
      else if (shot.bytes.length > room) notes[name] = `Too large: ${shot.bytes.length} bytes.`;
      else {
        const { bytes: data, format } = shot;
        const filename = `${name}.${format.replace('jpeg', 'jpg')}`;
        const contentType = mediaType(format);
        hint.attachments = [...(hint.attachments ?? []), { filename, data, contentType }];
        room -= data.length;
        notes[name] = (result?.ok && result.warning) || 'Attached.';
      }
    }
    return { ...event, contexts: { ...event.contexts, ringshot: notes } };
  }

  return {
    name: 'Ringshot',
    setup(client) {
      resendWithoutFiles(client);
      // A phone may end a hidden page without notice.
      for (const name of ['visibilitychange', 'pagehide', 'pageshow'])
        globalThis.addEventListener?.(name, () => {
          if (name !== 'visibilitychange') isPageClosing = name === 'pagehide';
          if (isPageClosing || document.hidden) for (const release of held) release();
        });
    },
    processEvent(event, hint) {
      const isError = !event.type && /error|fatal/.test(event.level ?? 'error');
      const message = event.exception?.values?.at(-1)?.value ?? event.message;
      if (!isError || isPageClosing || !takeTurn(message)) return event;
      // Sentry drops the event of a processor that fails.
      return attach(event, hint).catch(() => event);
    },
  };
}

function demand(holds: unknown, rule: string): void {
  if (!holds) throw codedTypeError('invalid-option', `ringshotIntegration: ${rule}.`);
}

/** A replay that is too large is saved once more, as only its end. */
async function saveReplay(
  replay: NonNullable<SentryOptions['replay']>,
  request: ClipRequest,
  room: () => number,
): Promise<CaptureResult> {
  const result = await replay.save(request);
  if (!result.ok && result.error.code === 'video-unavailable' && request.output === 'video')
    return saveReplay(replay, { ...request, output: 'gif' }, room);
  const { bytes, clip } = result.shot ?? {};
  if (!bytes || !clip || bytes.length <= room()) return result;
  const seconds = ((clip.times.at(-1) ?? 0) - (clip.times[0] ?? 0)) / 1000;
  // Some seconds take more bytes than others.
  const last = (0.7 * seconds * room()) / bytes.length;
  return last > 0 ? replay.save({ ...request, last }) : result;
}
