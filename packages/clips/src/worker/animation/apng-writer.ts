import { type ApngWriter, createApngWriter, encodeApng } from '@ringshot/encoders';
import type { Pixels } from 'ringshot';
import type { AnimationWriter } from './writer';

// Up to this, frames are held: seen together they may prove opaque, which makes a smaller file.
const HELD_BYTES = 32 * 2 ** 20;

export function createApngAnimation(): AnimationWriter {
  const held: Pixels[] = [];
  const times: number[] = [];
  let writer: ApngWriter | undefined;
  return {
    async add(pixels, time) {
      held.push(pixels);
      times.push(time);
      if (times.length * pixels.data.length <= HELD_BYTES) return;
      writer ??= await createApngWriter();
      for (const frame of held.splice(0)) writer.add(frame);
    },
    finish(end) {
      const durations = times.map((time, at) => (times[at + 1] ?? end) - time);
      if (writer) return writer.finish(durations);
      return encodeApng(held.map((pixels, at) => ({ pixels, duration: durations[at] as number })));
    },
  };
}
