import { isOpaque } from './is-opaque';
import { inChromium } from './user-agent';
import { fillAlpha, wordsOf } from './words';

/** Opaque pixels, in the order of bytes that the browser keeps them in. */
export interface Texels {
  width: number;
  height: number;
  data: Uint8Array;
  format: 'rgba8unorm' | 'bgra8unorm';
}

/** Enough for a 4K frame. */
const MAX_KEPT_BYTES = 2 ** 25;

/**
 * Chromium hands over a bitmap's bytes as a `VideoFrame` several times faster than through a canvas.
 * That is exact only for opaque sRGB, so for anything else the reader gives nothing, and leaves the
 * bitmap open. What it gives is overwritten by its next call.
 */
export function opaqueReader(): (bitmap: unknown) => Promise<Texels | undefined> {
  // New memory costs more than the copy into it.
  let kept = new ArrayBuffer(0);

  function allocate(length: number): Uint8Array {
    if (length > MAX_KEPT_BYTES) return new Uint8Array(length);
    if (kept.byteLength < length) kept = new ArrayBuffer(length);
    return new Uint8Array(kept, 0, length);
  }

  return async (bitmap) => {
    if (ArrayBuffer.isView(bitmap) || !inChromium()) return undefined;
    const { width, height } = bitmap as ImageBitmap;
    let frame: VideoFrame | undefined;
    try {
      frame = new VideoFrame(bitmap as ImageBitmap, { timestamp: 0 });
      const [, order, fourth] = /^(RGB|BGR)([AX])$/.exec(frame.format ?? '') ?? [];
      const { primaries, transfer } = frame.colorSpace;
      if (!order || primaries !== 'bt709' || transfer !== 'iec61966-2-1') return undefined;
      const data = allocate(width * height * 4);
      await frame.copyTo(data);
      if (fourth === 'A' && !isOpaque(data)) return undefined;
      // At once: while either is open, the game's next draw on a CPU canvas has to copy it first.
      frame.close();
      (bitmap as ImageBitmap).close();
      // An X stands where an alpha would, and its byte means nothing.
      if (fourth === 'X') fillAlpha(wordsOf(data));
      return { width, height, data, format: order === 'RGB' ? 'rgba8unorm' : 'bgra8unorm' };
    } catch {
      // The way through a canvas either works, or names the cause.
      return undefined;
    } finally {
      frame?.close();
    }
  };
}
