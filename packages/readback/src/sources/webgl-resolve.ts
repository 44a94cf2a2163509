import type { Rect } from '../types';

/**
 * Resolves `area` of the multisampled read framebuffer, and binds the result for reading instead.
 * Changes the draw framebuffer and renderbuffer bindings. Returns a function that frees the result.
 */
export function resolveSamples(gl: WebGL2RenderingContext, format: number, area: Rect): () => void {
  const { x, y } = area;
  const right = x + area.width;
  const top = y + area.height;
  const renderbuffer = gl.createRenderbuffer();
  const framebuffer = gl.createFramebuffer();
  gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
  // A resolve cannot move pixels, so the copy has to reach from the origin to the area.
  gl.renderbufferStorage(gl.RENDERBUFFER, format, right, top);
  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer);
  gl.framebufferRenderbuffer(
    gl.DRAW_FRAMEBUFFER,
    gl.COLOR_ATTACHMENT0,
    gl.RENDERBUFFER,
    renderbuffer,
  );

  const scissored = gl.isEnabled(gl.SCISSOR_TEST);
  gl.disable(gl.SCISSOR_TEST);
  gl.blitFramebuffer(x, y, right, top, x, y, right, top, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  if (scissored) gl.enable(gl.SCISSOR_TEST);

  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
  return () => {
    gl.deleteFramebuffer(framebuffer);
    gl.deleteRenderbuffer(renderbuffer);
  };
}
