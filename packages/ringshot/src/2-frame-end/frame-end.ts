import type { Drawing } from '@ringshot/readback';

/** The end of a frame that may hold a picture. */
export interface FrameEnd {
  frame: number;
  timestamp: number;
  /** What the draw watch saw; or `declared`, if `endFrame()` or an adapter said that it is drawn. */
  drawing: Exclude<Drawing, 'skipped'> | 'declared';
}
