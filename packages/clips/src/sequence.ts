import type { Launch } from '@ringshot/offload';
import type { Shots } from 'ringshot';
import { checkPositive, checkRoom, checkWhole, copyClipOptions } from './check-options';
import { throwIfAborted } from './errors';
import { makeClip } from './make-clip';
import { grabOptions, warnOfUnknown } from './option-names';
import { record } from './record';
import type { ClipResult, SequenceOptions } from './types';

export function runSequence<Entity, CameraChoice>(
  launch: Launch,
  shots: Shots<Entity, CameraChoice>,
  options: SequenceOptions<Entity, CameraChoice>,
): Promise<ClipResult> {
  return makeClip(launch, shots, async () => {
    const { count, every = 1, maxBytes = 2 ** 30, output, signal, onProgress } = options;
    const isolated = options.isolate === true;
    const clip = copyClipOptions(options);
    warnOfUnknown(options, 'sequence');
    checkWhole('count', count);
    checkWhole('every', every);
    checkPositive('maxBytes', maxBytes);
    throwIfAborted(signal);
    const grabber = shots.createGrabber(grabOptions(options));
    checkRoom(grabber.measure(), output, count, maxBytes);
    const take = await record(shots, grabber, { count, every, maxBytes, signal, onProgress });
    return { ...take, options: clip, shared: false, isolated };
  });
}
