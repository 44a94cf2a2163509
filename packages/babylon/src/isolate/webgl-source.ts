import type { ThinEngine } from '@babylonjs/core/Engines/thinEngine.js';
import type { WebGLRenderTargetWrapper } from '@babylonjs/core/Engines/WebGL/webGLRenderTargetWrapper.js';
import type { TargetSource } from './target-source';

export function webglSource(engine: ThinEngine): TargetSource {
  let framebuffer: WebGLFramebuffer;
  const source = { gl: engine._gl, framebuffer: () => framebuffer, width: 0, height: 0 };
  return {
    of(target) {
      const wrapper = target.renderTarget as WebGLRenderTargetWrapper;
      framebuffer = wrapper._framebuffer as WebGLFramebuffer;
      return Object.assign(source, { width: wrapper.width, height: wrapper.height });
    },
    close() {},
  };
}
