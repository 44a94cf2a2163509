import type { Clip, FrameInfo, Gap } from '../frames';
import type { ClipOptions } from '../types';

const LONE_FRAME_MS = 100;
const NAMED_GAPS = 10;

/** Milliseconds from the clip's first frame. */
export function timeOf(info: FrameInfo, first: FrameInfo, { frameRate }: ClipOptions): number {
  return frameRate ? ((info.frame - first.frame) * 1000) / frameRate : info.clock - first.clock;
}

export function describeClip(frames: FrameInfo[], gaps: Gap[], options: ClipOptions): Clip {
  return {
    output: options.output,
    frames: frames.map(({ frame }) => frame),
    times: frames.map((info) => timeOf(info, frames[0] as FrameInfo, options)),
    gaps: gaps.map(({ frame, error }) => ({ frame, code: error.code })),
  };
}

/** How long each frame shows: until the next one, and the last for the usual time. */
export function durationsOf(times: number[]): number[] {
  // At least a millisecond: players take 0 as "your choice", and a clock can be set back.
  const steps = times.slice(1).map((time, index) => Math.max(1, time - (times[index] as number)));
  const median = [...steps].sort((a, b) => a - b)[steps.length >> 1];
  return [...steps, median ?? LONE_FRAME_MS];
}

function nameGaps(gaps: Gap[]): string {
  const named = gaps.slice(0, NAMED_GAPS).map(({ frame, error }) => `${frame} (${error.code})`);
  const more = gaps.length > NAMED_GAPS ? ` and ${gaps.length - NAMED_GAPS} more` : '';
  return `The clip lacks frames ${named.join(', ')}${more}.`;
}

/** What is amiss with a clip that could still be made, if anything. */
export function warningFor(frames: FrameInfo[], gaps: Gap[]): string | undefined {
  const resized = frames.find(({ pivot, width, height }, index) => {
    const before = frames[index - 1];
    return before && !pivot && (width !== before.width || height !== before.height);
  });
  const warnings = [
    gaps.length && nameGaps(gaps),
    resized && `The picture changed size at frame ${resized.frame}.`,
    frames.find(({ warning }) => warning)?.warning,
  ];
  return warnings.filter(Boolean).join(' ') || undefined;
}
