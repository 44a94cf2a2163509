import type { Rect, Source } from 'ringshot';
import type { Camera, Subject } from '../types';

/** Draws entities alone, to a target that it keeps from shot to shot. */
export interface Isolator {
  /** Draws `region` of the camera's picture to the target's top left. Always gives one object. */
  draw(subject: Subject, camera: Camera, region: Rect): Source;
  /** Frees the target's memory. The next `draw` takes it again. */
  free(): void;
}
