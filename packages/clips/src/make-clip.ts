import type { Launch } from '@ringshot/offload';
import type { CaptureResult, Grab, Shot, Shots, StoreOptions } from 'ringshot';
import { type Clip, describeClip, warningFor } from './describe-clip';
import { clipError, throwIfAborted } from './errors';
import { type Footage, render } from './render';
import type { ClipResult } from './types';

type Keeper = Pick<Shots, 'on' | 'store' | 'list'>;

async function storeFrames(
  shots: Keeper,
  { frames, options }: Footage,
  clip: Clip,
): Promise<ClipResult> {
  const { key, description, data } = options;
  const stored: Shot[] = [];
  let outcome: CaptureResult | undefined;
  // One at a time: each is copied to the worker, and the game gets its turn in between.
  for (const [index, { pixels, frame, timestamp, pivot, region }] of frames.entries()) {
    throwIfAborted(options.signal);
    // Each file lists only itself, or a long clip's metadata would grow with the square of its length.
    const own = {
      ...clip,
      frames: [frame],
      times: clip.times.slice(index, index + 1),
      gaps: index ? [] : clip.gaps,
    };
    const result = await shots.store({
      key,
      description,
      data,
      pixels,
      frame,
      timestamp,
      region: pivot && region,
      clip: own,
    });
    if (!result.shot) return { ...result, shots: stored };
    stored.push(result.shot);
    if (!outcome || (outcome.ok && !result.ok)) outcome = result;
  }
  const held = new Set(shots.list());
  const dropped = stored.filter((shot) => shot.path === undefined && !held.has(shot)).length;
  const warning = `${dropped} frames left their ring unsaved, and are only in result.shots. Raise buffer_capacity.`;
  return { ...(outcome as CaptureResult), shots: stored, ...(dropped && { warning }) };
}

async function toFile(launch: Launch, footage: Footage, clip: Clip): Promise<StoreOptions> {
  const { key, description, data } = footage.options;
  const { frame, timestamp } = footage.cover ?? (footage.frames[0] as Grab);
  const { bytes, atlas } = await render(launch, footage, clip);
  throwIfAborted(footage.options.signal);
  return {
    key,
    description,
    data,
    frame,
    timestamp,
    bytes,
    clip: { ...clip, ...(atlas && { atlas }) },
  };
}

async function finish(launch: Launch, shots: Keeper, footage: Footage): Promise<ClipResult> {
  throwIfAborted(footage.options.signal);
  if (!footage.frames.length) {
    throw (
      footage.gaps[0]?.error ??
      clipError('no-frame', 'No frame has been recorded yet. Let the game draw first.')
    );
  }
  const clip = describeClip(footage, footage.options);
  const warning = warningFor(footage);
  const result = await (clip.output === 'frames'
    ? storeFrames(shots, footage, clip)
    : shots.store(toFile(launch, footage, clip)));
  return result.ok && warning
    ? { ...result, warning: `${warning} ${result.warning ?? ''}`.trim() }
    : result;
}

/**
 * The way of a clip: film, render, store. `film` starts at once, and what it throws is the result.
 */
export function makeClip(
  launch: Launch,
  shots: Keeper,
  film: () => Promise<Footage>,
): Promise<ClipResult> {
  const result = film()
    .then((footage) => finish(launch, shots, footage))
    // Through `store`, so that the failure is counted and announced as any other.
    .catch((error) => shots.store(Promise.reject(error)));
  return result.finally(shots.on('close', () => result));
}
