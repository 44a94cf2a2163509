import { reasonOf } from '@ringshot/errors';
import type { Launch } from '@ringshot/worker-tasks';
import type { Shots } from 'ringshot';
import { createClipWorker } from '../clip-worker';
import { laySound } from './lay-sound';
import { openTap, type Tap } from './tap';
import type { Held, SoundPacket, SoundRecorder } from './types';

// Sound is kept for this long after a frame: longer than a frame shows in a replay, or a sequence waits.
const AFTER_FRAME_MS = 5000;
// Twenty minutes, for a game that draws frames of which none can be sampled.
const MAX_PACKETS = 60_000;
// After a pause, a stream still holds some of its sound.
const STREAM_DRAIN_MS = 100;
const SUSPENDED = 'the browser has not let this page play sound yet';

/** Takes the game's sound from a tap, through an encoder in a worker, into `held`. */
export function recordSound(
  launch: Launch,
  shots: Pick<Shots, 'on'>,
  audio: AudioNode | MediaStream,
  held: Held,
): SoundRecorder {
  const worker = createClipWorker(launch, { sound: true });
  /** A stream comes with no context. */
  let ownContext: AudioContext | undefined;
  let tap: Tap | undefined;
  let open = true;
  let problem: string | undefined;
  let resuming: ReturnType<typeof setTimeout> | undefined;
  let lastFrame = Date.now();
  const stopListening = shots.on('frame', () => {
    lastFrame = Date.now();
  });

  async function start(): Promise<void> {
    if (typeof AudioEncoder !== 'function') throw new Error('there is no AudioEncoder here');
    worker.start();
    if (!('context' in audio)) ownContext = new AudioContext();
    const source =
      ownContext?.createMediaStreamSource(audio as MediaStream) ?? (audio as AudioNode);
    tap = await openTap(source);
    if (!open) return;
    tap.listen(!held.paused);
    const { port } = tap;
    await worker.run('startSound', { port, sampleRate: source.context.sampleRate }, [port]);
  }

  function keep(fresh: SoundPacket[]): void {
    const { packets } = held;
    // A stream's sound has passed through the buffers of two contexts.
    const delay = Math.round(2000 * (ownContext?.baseLatency ?? 0));
    for (const { timestamp, bytes } of fresh)
      if (timestamp < lastFrame + AFTER_FRAME_MS)
        packets.push({ timestamp: timestamp - delay, bytes });
    const since = held.since();
    const needed = packets.findIndex(({ timestamp }) => timestamp >= since);
    packets.splice(0, Math.max(needed, packets.length - MAX_PACKETS));
  }

  let step = start();
  async function run(): Promise<void> {
    try {
      for (await step; open; await step) {
        // Before the player's first input, this is refused with a line in the console.
        if (ownContext?.state === 'suspended' && navigator.userActivation?.hasBeenActive)
          ownContext.resume().catch(() => {});
        step = worker.run('nextSound', undefined).then(keep);
      }
    } catch (error) {
      problem = reasonOf(error);
      console.warn(`[ringshot] Videos lack the game's sound: ${problem}.`);
    }
    open = false;
    stopListening();
    tap?.close();
    await Promise.allSettled([ownContext?.close(), worker.close()]);
  }
  run();

  return {
    async trackFor(frames, end) {
      // The sound of the last frame is still on its way.
      for (let left = 3; left && open; left--) await step.catch(() => {});
      const reason = problem ?? (ownContext?.state === 'suspended' ? SUSPENDED : undefined);
      const warning = reason && `The video lacks the game's sound: ${reason}.`;
      if (warning && !held.packets.length) return { warning };
      return { packets: laySound(held.packets, frames, end), warning };
    },
    heedPause() {
      const listen = (): void => tap?.listen(open && !held.paused);
      clearTimeout(resuming);
      if (ownContext && !held.paused) resuming = setTimeout(listen, STREAM_DRAIN_MS);
      else listen();
    },
    close() {
      open = false;
      tap?.listen(false);
    },
  };
}
