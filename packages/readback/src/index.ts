export { createReader } from './create-reader';
export { type Drawing, type DrawWatch, watchDraws } from './draws/watch-draws';
export type {
  CurrentFrame,
  FrameReader,
  FrameSource,
  Pixels,
  RawFrame,
  Rect,
  Source,
  WebGLTarget,
  WebGPUTarget,
} from './types';
