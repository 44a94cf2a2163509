import { codedError } from '@ringshot/errors';
import type { Grabber, Shots } from 'ringshot';
import type { ClipWorker } from '../clip-worker';
import { loadMediabunny } from '../output/mux-video';
import type { SaveReplayOptions } from '../types';
import { createCompressor } from './compressor';
import type { HistoryOptions, PacketSource } from './history';
import { type Missed, PacketRing, type Stored } from './packet-ring';
import { type FeedOptions, startSampleFeed } from './sample-feed';
import type { Recording } from './write-packets';

export interface RecorderOptions extends HistoryOptions, Pick<FeedOptions, 'copyBytes'> {
  seconds: number;
  persist: boolean;
  /** Without one, frames are held without loss. */
  container: 'webm' | 'mp4' | undefined;
}

type Wanted = Pick<SaveReplayOptions, 'after' | 'signal'>;

export interface PacketRecorder extends PacketSource {
  /** What is held now, and `after` more samples, once all of them are packed. */
  gather(wanted?: Wanted): Promise<Recording>;
  /** Stops sampling. The worker and the ring last until each `gather` has ended. */
  close(): void;
}

export const shortage = ({ seconds, maxBytes }: RecorderOptions): string =>
  `The replay holds less than its ${seconds} seconds, because of maxBytes (${maxBytes}). Lower scale, or raise every or maxBytes.`;

/** Takes samples from the feed, through the compressor, into the ring. */
export function startRecorder(
  shots: Pick<Shots, 'on'>,
  grabber: Grabber,
  worker: ClipWorker,
  options: RecorderOptions,
): PacketRecorder {
  const { seconds, every, maxBytes, container, enlargement, persist } = options;
  const warnOfShortage = (): void => console.warn(`[ringshot] ${shortage(options)}`);
  const ring = new PacketRing(seconds, maxBytes, warnOfShortage);
  const gatherings = new Set<Promise<Recording>>();

  const onMissed = (gap: Missed): void => ring.miss(gap);
  function onStored(sample: Stored): void {
    // Ahead of the first save, which would otherwise wait for the download. It may not be installed.
    if (sample.packet.config && !ring.samples.length) loadMediabunny().catch(() => {});
    if (ring.add(sample)) return;
    const { frame, order } = sample;
    ring.miss({ frame, order, error: codedError('too-large', shortage(options)) });
  }

  const compressor = createCompressor(worker, {
    container,
    every,
    enlargement,
    keyEveryBytes: maxBytes / 8,
    persist,
    onStored,
    onMissed,
  });
  const feed = startSampleFeed(shots, grabber, { ...options, onGrab: compressor.add, onMissed });

  async function collect({ after = 0, signal }: Wanted): Promise<Recording> {
    const copy = ring.follow();
    const now = await feed.arrived();
    const neverTaken = await feed.until(now + after, signal);
    await compressor.flush();
    ring.unfollow(copy);
    const isWanted = ({ order }: { order: number }): boolean => order <= now + after;
    const frames = copy.samples.filter(isWanted);
    const missed = copy.gaps.filter(isWanted).sort((a, b) => a.order - b.order);
    const cover = frames.filter(({ order }) => order <= now).at(-1);
    return { frames, gaps: [...missed, ...neverTaken], cover };
  }

  return {
    ring,
    flush: compressor.flush,
    gather(wanted = {}) {
      const gathering = collect(wanted).finally(() => gatherings.delete(gathering));
      gatherings.add(gathering);
      return gathering;
    },
    close() {
      feed.stop(codedError('closed', 'The replay was closed before the clip had this frame.'));
      Promise.allSettled([feed.arrived(), ...gatherings])
        .then(() => worker.close())
        .then(() => ring.clear());
    },
  };
}
