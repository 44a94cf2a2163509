import type { Texture, TextureSource, WebGLRenderer } from 'pixi.js';

/** The framebuffer that holds a texture's finished pixels. */
export function framebufferOf(renderer: WebGLRenderer, texture: TextureSource): WebGLFramebuffer {
  const targets = renderer.renderTarget;
  return targets.getGpuRenderTarget(targets.getRenderTarget(texture)).resolveTargetFramebuffer;
}

/**
 * Copies the top rows of one texture to another, upside down: on WebGL, PixiJS draws to a texture
 * the other way up than to a canvas. Mirroring the scene instead would mirror what filters do.
 */
export function flipRows(
  renderer: WebGLRenderer,
  from: TextureSource,
  to: TextureSource,
  { width, height }: { width: number; height: number },
): void {
  const { gl, renderTarget: targets } = renderer;
  const top = to.pixelHeight;
  if (renderer.context.webGLVersion === 1) {
    const source = targets.getRenderTarget(from);
    for (let y = 0; y < height; y++) {
      const texture = to as unknown as Texture;
      targets.copyToTexture(
        source,
        texture,
        { x: 0, y },
        { width, height: 1 },
        { x: 0, y: top - 1 - y },
      );
    }
    return;
  }
  const [read, draw] = [framebufferOf(renderer, from), framebufferOf(renderer, to)];
  // PixiJS remembers what it has bound.
  const bound = gl.getParameter(gl.FRAMEBUFFER_BINDING);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, read);
  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, draw);
  gl.blitFramebuffer(
    0,
    0,
    width,
    height,
    0,
    top,
    width,
    top - height,
    gl.COLOR_BUFFER_BIT,
    gl.NEAREST,
  );
  gl.bindFramebuffer(gl.FRAMEBUFFER, bound);
}
