import type { CaptureResult, Shot } from 'ringshot';
import type { FrameInfo, Gap } from '../frames';
import type { ClipOptions } from '../types';
import { describeClip, timeOf } from './describe-clip';
import { type Keeper, type Writer, withWarning } from './writer';

/** One file for each frame. The first lists `gaps`, as far as they are known when it is written. */
export function framesWriter(shots: Keeper, options: ClipOptions, gaps: Gap[]): Writer {
  const { key, description, data } = options;
  const stored: Shot[] = [];
  let first: FrameInfo | undefined;
  let outcome: CaptureResult | undefined;

  return {
    async add({ info, pixels }) {
      // A frame that could not even be encoded ends the clip.
      if (outcome && !outcome.shot) return;
      // Each file lists only itself, or a long clip's metadata would grow with the square of its length.
      const own = describeClip([info], first ? [] : gaps, options);
      first ??= info;
      const clip = { ...own, times: [timeOf(info, first, options)] };
      const { frame, timestamp, pivot, region } = info;
      const result = await shots.store({
        key,
        description,
        data,
        pixels,
        frame,
        timestamp,
        region: pivot && region,
        clip,
      });
      if (result.shot) stored.push(result.shot);
      if (!outcome || !result.shot || (outcome.ok && !result.ok)) outcome = result;
    },
    async finish() {
      const held = new Set(shots.list());
      const dropped = stored.filter((shot) => shot.path === undefined && !held.has(shot)).length;
      const warning = `${dropped} frames left their ring unsaved, and are only in result.shots. Raise buffer_capacity.`;
      return withWarning(
        { ...(outcome as CaptureResult), shots: stored },
        dropped ? warning : undefined,
      );
    },
  };
}
