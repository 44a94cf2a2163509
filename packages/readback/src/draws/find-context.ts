import type { Canvas } from '../sources/backend';

/**
 * Whether one pixel proves that the canvas has a context: without one it is transparent. Asking
 * `getContext` would claim the canvas. This waits for the GPU, so use it sparingly.
 */
export function showsContext(canvas: Canvas): boolean {
  try {
    const probe = new OffscreenCanvas(2, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
    probe.drawImage(canvas, 0, 0, 1, 1, 0, 0, 1, 1);
    const { data } = probe.getImageData(0, 0, 2, 1);
    // The second pixel stays empty, unless a privacy mode answers with noise.
    return !!data[3] && !data[4] && !data[5] && !data[6] && !data[7];
  } catch {
    return false;
  }
}

/** The context of a canvas that is known to have one, or else the canvas itself. */
export function fetchContext(canvas: Canvas): object {
  // Asking for the wrong kind raises this event, which engines log as an error.
  const silence = (event: Event): void => event.stopImmediatePropagation();
  canvas.addEventListener('webglcontextcreationerror', silence, true);
  try {
    for (const kind of ['2d', 'webgpu', 'webgl2', 'webgl']) {
      const context = canvas.getContext(kind as '2d');
      if (context) return context;
    }
  } catch {
    // The canvas only shows what an OffscreenCanvas draws.
  } finally {
    canvas.removeEventListener('webglcontextcreationerror', silence, true);
  }
  return canvas;
}
