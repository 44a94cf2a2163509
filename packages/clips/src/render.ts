import { createOffload, type Launch, workerHasSimd } from '@ringshot/offload';
import type { Grab } from 'ringshot';
import { type Clip, durationsOf } from './describe-clip';
import { throwIfAborted } from './errors';
import type { Take } from './record';
import type { ClipOptions } from './types';
import { encodeVideo } from './video';
import type { Rendered, Tasks } from './worker/tasks';

export interface Footage extends Take {
  options: ClipOptions;
  /** The pixels are still in use, so they are copied and not given away. */
  shared: boolean;
  /** The frames are of an isolated entity. */
  isolated: boolean;
  /** The frame that the file is named after. Default: the first. */
  cover?: Grab | undefined;
}

async function loadScripts(): Promise<string[]> {
  const scripts = [import('worker-script:main'), import('worker-script:fast-png')];
  if (!(await workerHasSimd())) scripts.push(import('worker-script:upng'));
  return (await Promise.all(scripts)).map((script) => script.default);
}

/** Makes one file of the frames, in a worker that lives as long as this takes. */
export async function render(
  launch: Launch,
  { frames, options, shared, isolated }: Footage,
  clip: Clip,
): Promise<Rendered> {
  const worker = createOffload<Tasks>({
    launch,
    loadScripts,
    loadTasks: async () => (await import('./worker/tasks')).createTasks(),
    // The facade has said so already: its worker starts in the same way.
    onFallback() {},
  });
  try {
    // One at a time, so that the game gets its turn between the copies of a replay.
    for (const { pixels, region, pivot } of frames) {
      throwIfAborted(options.signal);
      await worker.run('add', { pixels, region, pivot }, shared ? [] : [pixels.data.buffer]);
    }
    const durations = durationsOf(clip);
    if (clip.output === 'video') {
      return {
        bytes: await encodeVideo((index) => worker.run('videoFrame', index), durations, options),
      };
    }
    const { output, frames: numbers } = clip;
    const names = { key: options.key, description: options.description };
    return await worker.run('png', { output, numbers, durations, names, isolated });
  } finally {
    await worker.close();
  }
}
