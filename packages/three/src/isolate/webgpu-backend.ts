import type { Source } from 'ringshot';
import { REVISION, type Texture } from 'three';
import type { WebGPURenderer } from 'three/webgpu';
import { codedError } from '../errors';
import type { Backend } from './backend';
import type { Overrides } from './overrides';
import { type Size, TargetPool } from './target-pool';

/** The renderer's back end, which is WebGL 2 where the browser has no WebGPU. */
interface Native {
  device?: { queue: unknown; limits: { maxTextureDimension2D: number } };
  gl: WebGL2RenderingContext;
  get(texture: Texture): { texture: Size & { format: string }; textureGPU: WebGLTexture };
}

function keepTarget(renderer: WebGPURenderer, overrides: Overrides): void {
  const [target, output] = [renderer.getRenderTarget(), renderer.getOutputRenderTarget()];
  const [face, level] = [renderer.getActiveCubeFace(), renderer.getActiveMipmapLevel()];
  const outputs = renderer.getMRT();
  overrides.afterwards(() => {
    renderer.setOutputRenderTarget(output);
    renderer.setRenderTarget(target, face, level);
    renderer.setMRT(outputs);
  });
}

/** Draws off the screen with a `WebGPURenderer`, on either of its back ends. */
export function webgpuBackend(renderer: WebGPURenderer): Backend {
  const targets = new TargetPool();
  const native = (): Native => renderer.backend as unknown as Native;
  let framebuffer: WebGLFramebuffer | undefined;

  function sourceOf(texture: Texture, size: Size): Source {
    const { device, gl } = native();
    const handles = native().get(texture);
    if (device) return { device, texture: () => handles.texture };
    framebuffer ??= gl.createFramebuffer();
    const bound = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
    gl.framebufferTexture2D(
      gl.READ_FRAMEBUFFER,
      gl.COLOR_ATTACHMENT0,
      gl.TEXTURE_2D,
      handles.textureGPU,
      0,
    );
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, bound);
    return { gl, framebuffer: () => framebuffer as WebGLFramebuffer, ...size };
  }

  return {
    sizeLimit() {
      const { device, gl } = native();
      return device?.limits.maxTextureDimension2D ?? gl.getParameter(gl.MAX_TEXTURE_SIZE);
    },
    draw(scene, pass, size, overrides) {
      if (!renderer.setOutputRenderTarget) {
        throw codedError(
          'invalid-request',
          `isolate needs a newer three.js for a WebGPURenderer: r${REVISION} tone-maps only for the canvas.`,
        );
      }
      const output = targets.get(size, { stencilBuffer: renderer.stencil });
      keepTarget(renderer, overrides);
      // The renderer treats an output target as it does the canvas: smoothed, tone-mapped, encoded.
      renderer.setOutputRenderTarget(output);
      renderer.setRenderTarget(null);
      renderer.setMRT(null);
      renderer.render(scene, pass.camera);
      return sourceOf(output.texture, size);
    },
    close() {
      targets.clear();
      if (framebuffer) native().gl.deleteFramebuffer(framebuffer);
      framebuffer = undefined;
    },
  };
}
