import type { ClipWorker } from '../clip-worker';
import type { FrameInfo } from '../frames';
import type { ClipOptions } from '../types';
import { describeClip, durationsOf } from './describe-clip';
import { type Keeper, storeFile, transferOf, type Writer } from './writer';

/** A contact sheet or a sprite sheet. The worker holds all frames until the last has come. */
export function sheetWriter(
  shots: Keeper,
  options: ClipOptions,
  worker: ClipWorker,
  isolated: boolean,
): Writer {
  const frames: FrameInfo[] = [];
  return {
    async add(frame) {
      const { info, pixels } = frame;
      frames.push(info);
      await worker.run(
        'addToSheet',
        { pixels, region: info.region, pivot: info.pivot },
        transferOf(frame),
      );
    },
    async finish(gaps, cover) {
      const { output, frames: numbers, times } = describeClip(frames, gaps, options);
      const names = { key: options.key, description: options.description };
      const job = { output, numbers, durations: durationsOf(times), names, isolated };
      return storeFile(shots, options, await worker.run('finishSheet', job), {
        frames,
        gaps,
        cover,
      });
    },
  };
}
