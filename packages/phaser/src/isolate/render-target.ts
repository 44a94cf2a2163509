import type { Camera, DisplayObject } from '../types';

/** A framebuffer that Phaser's renderer can draw to. */
export interface RenderTarget {
  width: number;
  height: number;
  texture(): WebGLTexture;
  framebuffer(): WebGLFramebuffer;
  /** Clears it and draws to it as to the canvas, whose size it must have. */
  render(displayList: DisplayObject[], camera: Camera): void;
  destroy(): void;
}
