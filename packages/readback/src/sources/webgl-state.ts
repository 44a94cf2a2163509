/**
 * Runs `action`, then puts back the bindings that a read may change. None of these queries waits.
 */
export function keepingBindings<T>(gl: WebGL2RenderingContext, action: () => T): T {
  const read = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
  const draw = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING);
  const renderbuffer = gl.getParameter(gl.RENDERBUFFER_BINDING);
  const pack = gl.getParameter(gl.PIXEL_PACK_BUFFER_BINDING);
  try {
    return action();
  } finally {
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, read);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, draw);
    gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, pack);
  }
}

/**
 * Binds `framebuffer` to read its first colour buffer. Returns the undo of that choice of buffer.
 */
export function selectReadBuffer(
  gl: WebGL2RenderingContext,
  framebuffer: WebGLFramebuffer | null,
): () => void {
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
  const before = gl.getParameter(gl.READ_BUFFER);
  gl.readBuffer(framebuffer ? gl.COLOR_ATTACHMENT0 : gl.BACK);
  return () => {
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
    gl.readBuffer(before);
  };
}

/** Runs `action` with rows packed tightly from the start of the buffer. */
export function withPlainPacking(gl: WebGL2RenderingContext, action: () => void): void {
  const changed = [gl.PACK_ROW_LENGTH, gl.PACK_SKIP_PIXELS, gl.PACK_SKIP_ROWS]
    .map((name): [number, number] => [name, gl.getParameter(name)])
    .filter(([, value]) => value);
  for (const [name] of changed) gl.pixelStorei(name, 0);
  action();
  for (const [name, value] of changed) gl.pixelStorei(name, value);
}

/** An even width suits every PACK_ALIGNMENT, which saves a query that waits for the GPU process. */
export function evenWidth(width: number): number {
  return width + (width % 2);
}
