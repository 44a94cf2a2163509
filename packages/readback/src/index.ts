export { createReader } from './create-reader';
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
