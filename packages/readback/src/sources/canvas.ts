import { codedError } from '@ringshot/errors';
import { userAgent } from '@ringshot/pixels/user-agent';
import type { RawFrame, Rect } from '../types';
import type { Backend, Canvas } from './backend';

/**
 * In WebKit, `createImageBitmap` gives its last copy again until the next draw, so a frame that the
 * game skipped would look drawn. `drawImage` tells the truth. A worker has no `navigator.vendor`.
 */
function snapshot(
  canvas: Canvas,
  { x, y, width, height }: Rect,
): ImageBitmap | Promise<ImageBitmap> {
  if (!/AppleWebKit(?!.*Chrome)/.test(userAgent()))
    return createImageBitmap(canvas, x, y, width, height);
  const copy = new OffscreenCanvas(width, height);
  copy.getContext('2d')?.drawImage(canvas, -x, -y);
  return copy.transferToImageBitmap();
}

/**
 * Snapshots a canvas with any context, or none yet. The pixels are fetched later, by `toPixels`.
 */
export async function readBitmap(
  canvas: Canvas,
  region: Rect,
  undrawn: RawFrame['undrawn'],
): Promise<RawFrame> {
  const { width, height } = region;
  try {
    return { width, height, undrawn, data: await snapshot(canvas, region) };
  } catch (error) {
    if ((error as Error).name !== 'InvalidStateError') throw error;
    throw codedError('no-frame', 'The canvas has no picture yet. Draw to it first.');
  }
}

/**
 * Calls `listener` when the canvas loses (true) or regains (false) its context. Returns the undo.
 */
export function watchContext(
  canvas: Canvas | undefined,
  listener: (lost: boolean) => void,
): () => void {
  const types = ['webglcontextlost', 'webglcontextrestored', 'contextlost', 'contextrestored'];
  const handle = (event: Event): void => listener(event.type.endsWith('lost'));
  for (const type of types) canvas?.addEventListener?.(type, handle);
  return () => {
    for (const type of types) canvas?.removeEventListener?.(type, handle);
  };
}

/** `is2D`: the context is known to be a 2D one, whose colour never passes its alpha. */
export function canvasBackend(canvas: Canvas, is2D: boolean): Backend {
  let lost = false;
  return {
    canvas,
    surface: () => canvas,
    read: async (region) => ({
      ...(await readBitmap(canvas, region, is2D ? 'transparent' : 'either')),
      ...(is2D && { alpha: 'straight' }),
    }),
    isLost: () => lost,
    close: watchContext(canvas, (isLost) => {
      lost = isLost;
    }),
  };
}
