import { codedError } from '@ringshot/errors';
import { inChromium } from '@ringshot/pixels/user-agent';
import { contextLost } from '../errors';
import { Pool } from '../pool';
import type { RawFrame, Rect, WebGLTarget } from '../types';
import { GL } from '../webgl-constants';
import type { Backend } from './backend';
import { readBitmap, watchContext } from './canvas';
import type { SurfaceColor } from './target-color';
import { describeAttachment } from './webgl-attachment';
import { resolveSamples } from './webgl-resolve';
import { evenWidth, keepingBindings, selectReadBuffer, withPlainPacking } from './webgl-state';
import { surfaceColor, surfaceFramebuffer, surfaceSize } from './webgl-surface';

// Each look is a task on the game's thread, so the pauses grow. In all they come to about 30 s.
const POLL_STEP_MS = 12;
const MAX_POLLS = 70;

// A timer, because animation frames stop in a hidden tab.
async function passFence(gl: WebGL2RenderingContext, isLost: () => boolean): Promise<void> {
  const fence = gl.fenceSync(GL.SYNC_GPU_COMMANDS_COMPLETE, 0) as WebGLSync;
  gl.flush();
  let passed = false;
  for (let poll = 1; poll <= MAX_POLLS && !passed; poll++) {
    await new Promise((resolve) => setTimeout(resolve, poll * POLL_STEP_MS));
    if (isLost()) throw contextLost();
    passed = gl.getSyncParameter(fence, GL.SYNC_STATUS) === GL.SIGNALED;
  }
  gl.deleteSync(fence);
  if (!passed) throw codedError('read-failed', 'The GPU never finished the copy.');
}

const isFloatCanvas = (gl: WebGL2RenderingContext): boolean =>
  (gl as { drawingBufferFormat?: number }).drawingBufferFormat === GL.RGBA16F;

/**
 * In Chromium a pack buffer costs two waits for the GPU process and a copy, and a bitmap none of
 * that. A bitmap is exact for 8-bit sRGB that is opaque or premultiplied.
 */
function suitsBitmap(
  gl: WebGL2RenderingContext,
  { alpha, colorSpace = 'srgb' }: SurfaceColor,
): boolean {
  const exact = alpha !== 'straight' && colorSpace === 'srgb' && !isFloatCanvas(gl);
  return exact && inChromium();
}

/** Reads the canvas, or `target`, into a pack buffer and fetches it once a fence has passed. */
export function webgl2Backend(gl: WebGL2RenderingContext, target?: WebGLTarget): Backend {
  const newPool = (): Pool<WebGLBuffer> => new Pool((buffer) => gl.deleteBuffer(buffer));
  let pool = newPool();
  // The buffers of a lost context are gone, and deleting them after a restore is a GL error.
  const unwatch = watchContext(gl.canvas, () => {
    pool = newPool();
  });

  function startCopy(region: Rect): {
    buffer: WebGLBuffer;
    size: number;
    layout: Omit<RawFrame, 'data'>;
  } {
    const { x, width, height } = region;
    const surface = surfaceSize(gl, target);
    const y = surface.height - region.y - height;
    const restoreReadBuffer = selectReadBuffer(gl, surfaceFramebuffer(target));
    try {
      const { float, srgb, multisampled } = target
        ? describeAttachment(gl)
        : { float: isFloatCanvas(gl) };
      const freeResolved = multisampled
        ? resolveSamples(gl, multisampled, { x, y, width, height })
        : undefined;
      const bytesPerRow = evenWidth(width) * (float ? 16 : 4);
      const size = bytesPerRow * height;
      const buffer = pool.take(size) ?? gl.createBuffer();
      gl.bindBuffer(GL.PIXEL_PACK_BUFFER, buffer);
      // Fresh storage each time, or Chromium logs a warning about a buffer that is written twice.
      gl.bufferData(GL.PIXEL_PACK_BUFFER, size, GL.STREAM_READ);
      withPlainPacking(gl, () =>
        gl.readPixels(
          x,
          y,
          evenWidth(width),
          height,
          GL.RGBA,
          float ? GL.FLOAT : GL.UNSIGNED_BYTE,
          0,
        ),
      );
      freeResolved?.();
      const format = float ? 'rgba32float' : srgb ? 'rgba8unorm-srgb' : 'rgba8unorm';
      const color = surfaceColor(gl, target, float);
      return {
        buffer,
        size,
        layout: { width, height, format, bytesPerRow, bottomUp: true, ...color },
      };
    } finally {
      restoreReadBuffer();
    }
  }

  return {
    canvas: gl.canvas,
    surface: () => surfaceSize(gl, target),
    async read(region, { allocate }) {
      const color = !target && surfaceColor(gl, target, false);
      if (color && suitsBitmap(gl, color)) return readBitmap(gl.canvas, region, color.undrawn);
      const home = pool;
      const { buffer, size, layout } = keepingBindings(gl, () => startCopy(region));
      await passFence(gl, () => gl.isContextLost() || pool !== home);
      const data = allocate(size);
      const bound = gl.getParameter(GL.PIXEL_PACK_BUFFER_BINDING);
      gl.bindBuffer(GL.PIXEL_PACK_BUFFER, buffer);
      gl.getBufferSubData(GL.PIXEL_PACK_BUFFER, 0, data);
      gl.bindBuffer(GL.PIXEL_PACK_BUFFER, bound);
      home.give(buffer, size);
      if (gl.isContextLost()) throw contextLost();
      return { ...layout, data };
    },
    isLost: () => gl.isContextLost(),
    close() {
      unwatch();
      pool.close();
    },
  };
}
