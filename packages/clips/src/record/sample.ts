import type { Grabber, GrabResult, Shots } from 'ringshot';

// A source that is still loading has no picture. That many failures at the start are not counted.
const MAX_EMPTY_START = 300;

export interface SampleOptions {
  every: number;
  /** How many samples to take. Default: no end. */
  count?: number;
  /** Frames to let pass before the first sample. */
  skip?: number;
  /** Whether the frame now ending is already accounted for. */
  isSeen?: () => boolean;
  /** Called for each frame that the game is known to have drawn, sampled or not. */
  onDrawn?(): void;
  /** Called in the order of the frames. */
  onSample(frame: number, result: GrabResult): void;
}

export interface Sampler {
  /** Goes up with each frame that ends. */
  framesSeen(): number;
  /** Frames that will pass before the next sample. */
  skip(): number;
  /** Resolves once the samples asked for so far have arrived. */
  arrived(): Promise<void>;
  stop(): void;
}

/**
 * Grabs every Nth frame that the game draws. A frame that it may have skipped is grabbed in any
 * case, since only its pixels can tell whether it counts.
 */
export function sampleFrames(
  shots: Pick<Shots, 'on'>,
  grabber: Grabber,
  options: SampleOptions,
): Sampler {
  const { every, count = Infinity, isSeen, onDrawn, onSample } = options;
  /** The place among the frames seen of the first sample. Each undrawn frame moves it on. */
  let origin = options.skip ?? 0;
  let seen = 0;
  let inDoubt = 0;
  let emptyStartLeft = MAX_EMPTY_START;
  let arrivals = Promise.resolve();

  const isPast = (place: number): boolean => place - origin > (count - 1) * every;
  const isDue = (place: number): boolean =>
    place >= origin && (place - origin) % every === 0 && !isPast(place);

  function arrive(place: number, frame: number, certain: boolean, result: GrabResult): void {
    const empty = !result.ok && result.error.code === 'no-frame';
    if (result.ok) emptyStartLeft = 0;
    if (!certain) inDoubt--;
    if (!certain && !empty) onDrawn?.();

    if (empty && !certain) origin++;
    else if (!isDue(place)) {
      if (result.ok) result.release();
    } else if (empty && emptyStartLeft-- > 0) origin += every;
    else onSample(frame, result);
  }

  const stop = shots.on('frame', (frame, certain) => {
    if (certain) onDrawn?.();
    const counted = certain && !inDoubt;
    if (isSeen?.() || (!inDoubt && isPast(seen))) return;
    const place = seen++;
    if (counted && !isDue(place)) return;
    if (!certain) inDoubt++;
    const result = grabber.grab();
    arrivals = arrivals.then(async () => arrive(place, frame, certain, await result));
  });

  return {
    framesSeen: () => seen,
    skip: () => (every - ((seen - origin) % every)) % every,
    arrived: () => arrivals,
    stop,
  };
}
