// Platform objects are typed by their shape, so that these types resolve without DOM or WebGPU types.

/** 8-bit sRGB RGBA with straight alpha, top row first, no row padding. */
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

export interface Size {
  width: number;
  height: number;
}

export type Alpha = 'premultiplied' | 'straight' | 'opaque';
export type ColorSpace = 'srgb' | 'srgb-linear' | 'display-p3';

/** What a render target cannot say about itself. */
export interface TargetColor {
  /** Default: `premultiplied`, which is what ordinary blending leaves behind. */
  alpha?: Alpha;
  /** Default: `srgb-linear` for float formats, else `srgb`. */
  colorSpace?: ColorSpace;
}

/** A WebGPU render target. Its properties are read again for each shot. */
export interface WebGPUTarget extends TargetColor {
  /** The `GPUDevice`. */
  device: { queue: unknown };
  /** Returns the `GPUTexture` that holds the frame. It needs `COPY_SRC` unless multisampled. */
  texture: () => Size & { format: string };
}

/** Colour attachment 0 of a WebGL framebuffer. Its properties are read again for each shot. */
export interface WebGLTarget extends TargetColor, Size {
  /** The WebGL 1 or 2 context. */
  gl: { drawingBufferWidth: number };
  /** Returns the `WebGLFramebuffer` that holds the frame. */
  framebuffer: () => object;
}

/** A source of your own. */
export interface FrameSource {
  /** The size of the whole frame in pixels. */
  size(): Size;
  /** Copies `region` of the frame as it is now. The pixels may arrive later; they stay yours. */
  read(region: Rect): Pixels | Promise<Pixels>;
  close?(): void;
}

/** A canvas, its context, a render target, a function that returns pixels, or your own source. */
export type Source =
  | (Size & { getContext: unknown })
  | { readonly canvas: Size }
  | WebGPUTarget
  | WebGLTarget
  | (() => Pixels)
  | FrameSource;

/**
 * A copy as the graphics API gave it. `toPixels` converts it, on any thread: the frame survives
 * `postMessage`, and `data` (or its buffer) can be transferred.
 */
export interface RawFrame extends Size {
  /** Bytes, or an `ImageBitmap`. */
  data: Uint8Array | (Size & { close(): void });
  /** The texel layout, by its WebGPU name. Default: `rgba8unorm`. */
  format?: string;
  /** Default: no padding. */
  bytesPerRow?: number;
  bottomUp?: boolean;
  /** Default: `straight` for bytes. A bitmap may hold light unless this says `straight`. */
  alpha?: Alpha;
  /** Default: `srgb`. */
  colorSpace?: ColorSpace;
  /** How this source reads back when the game has drawn nothing; absent if that cannot happen. */
  undrawn?: 'transparent' | 'black' | 'either';
}

/** The frame that a source holds right now. Use it before the game draws again. */
export interface CurrentFrame extends Size {
  /** Pixels for each CSS pixel, across and down; 1 where the source is not laid out on a page. */
  pixelRatio(): [x: number, y: number];
  /** Starts to copy the frame, or a region of it in whole pixels. */
  read(region?: Rect): Promise<RawFrame>;
}

/** Copies frames out of one source. */
export interface FrameReader {
  /** The source's canvas, if it has one. */
  readonly canvas: Size | undefined;
  /** Pass `drawn: false` if the game may not have drawn since the canvas was last shown. */
  current(options?: { drawn?: boolean }): CurrentFrame;
  /**
   * Hands back the buffer of a frame that is done with. Reuse saves the page faults of a new one.
   */
  recycle(buffer: ArrayBuffer): void;
  /** Whether the context or device is lost right now. */
  isLost(): boolean;
  /** Frees the pooled buffers. Copies under way still arrive. */
  close(): void;
}
