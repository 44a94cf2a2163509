import type { RawFrame, Rect, Size } from '../types';

export type Canvas = HTMLCanvasElement | OffscreenCanvas;

/** Gives memory for a copy. It is not zeroed. */
export type Allocate = (byteLength: number) => Uint8Array<ArrayBuffer>;

/** One graphics API's way to copy. `createReader` has checked the region by then. */
export interface Backend<Surface extends Size = Size> {
  canvas?: Canvas;
  /** What holds the frame now. Asked once a frame, since it may call into the game. */
  surface(): Surface;
  read(
    region: Rect,
    frame: { surface: Surface; allocate: Allocate; drawn: boolean },
  ): RawFrame | Promise<RawFrame>;
  isLost?(): boolean;
  close?(): void;
}
