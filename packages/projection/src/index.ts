export { cropEntity } from './crop-entity';
export { cropPixels } from './crop-pixels';
export { cropRegion } from './crop-region';
export type {
  Bounds,
  BoxBounds,
  Camera,
  Camera2D,
  Camera3D,
  CropOptions,
  Pixels,
  Placement,
  Point,
  Rect,
  SpriteBounds,
  Surface,
} from './types';
export { type ScreenPoint, worldToScreen } from './world-to-screen';
