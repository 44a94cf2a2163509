/** 8-bit RGBA, top row first, with no row padding. An `ImageData` fits. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8Array | Uint8ClampedArray;
}

/** A rectangle, measured from the top left. */
export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A place on the surface in physical pixels, measured from the top left. */
export interface Point {
  x: number;
  y: number;
}

/** A canvas or render target. Its size is in physical pixels. */
export interface Surface {
  width: number;
  height: number;
  /** Physical pixels per CSS pixel; a pair where CSS stretches the canvas. Default 1. */
  pixelRatio?: number | readonly [x: number, y: number];
}

/** A rectangle at the entity's position. */
export interface SpriteBounds {
  /** Width and height in world units, before `scale`. */
  size: ArrayLike<number>;
  /** The point at the position, from `[0, 0]` (least x and y) to `[1, 1]`. Default: the centre. */
  anchor?: ArrayLike<number>;
  /** One factor, or one for each axis; negative mirrors. Default 1. */
  scale?: number | ArrayLike<number>;
  /** Radians about the anchor, from the x axis towards the y axis. */
  rotation?: number;
}

/** A 2D or 3D box between two corners. It does not move with the entity's position. */
export interface BoxBounds {
  min: ArrayLike<number>;
  max: ArrayLike<number>;
  /**
   * From the box's space to the world: a column-major 4×4 matrix, or in 2D a 3×3 one or the six
   * numbers of `setTransform`. Without it the corners are world coordinates.
   */
  transform?: ArrayLike<number>;
}

/** The space that an entity takes up. */
export type Bounds = SpriteBounds | BoxBounds;

interface CameraBase {
  /** The part of the surface that the camera draws to, from the top left. Default: all of it. */
  viewport?: Rect;
  /** The pixels that `viewport` and `zoom` count. Default `css`. */
  units?: 'css' | 'physical';
}

/** A camera that pans, zooms and turns over a flat world. */
export interface Camera2D extends CameraBase {
  /** The world point shown at `anchor`. Default: the origin, in the corner of least x and y. */
  position?: ArrayLike<number>;
  /** Where `position` shows, from `[0, 0]` (least x and y) to `[1, 1]`. Default: the centre. */
  anchor?: ArrayLike<number>;
  /** Pixels per world unit. Default 1. */
  zoom?: number;
  /** Radians from the x axis towards the y axis. The world appears to turn the other way. */
  rotation?: number;
  /** Whether the world's y axis points up the screen. Default false. */
  yUp?: boolean;
}

/**
 * A camera given as column-major 4×4 matrices, as gl-matrix, wgpu-matrix and three.js hold them.
 */
export interface Camera3D extends CameraBase {
  /** Perspective or orthographic; depth may be reversed or infinite. */
  projection: ArrayLike<number>;
  /** From the world to the camera. Leave it out if `projection` already includes it. */
  view?: ArrayLike<number>;
  /**
   * The depth range of clip space: `zero-to-one` for WebGPU and for reversed depth. The default
   * never cuts an entity under either range, but counts a little more of the world as visible.
   */
  depth?: 'minus-one-to-one' | 'zero-to-one';
}

/** How the world is seen. */
export type Camera = Camera2D | Camera3D;

/** Where an entity is, and how it is seen. */
export interface Placement {
  /** World x, y and optionally z: the pivot, and the centre of the fallback box. */
  position: ArrayLike<number>;
  /** The crop holds all of these. With none, it is the fallback size. */
  bounds?: Bounds | readonly Bounds[];
  /** Without one, world units are CSS pixels from the top left. */
  camera?: Camera;
}

/** How much is cropped around an entity, in CSS pixels. */
export interface CropOptions {
  /** Added on every side. Default 20. */
  padding?: number;
  /** The width and height of an entity without bounds. Default `[64, 64]`. */
  fallbackSize?: ArrayLike<number>;
}
