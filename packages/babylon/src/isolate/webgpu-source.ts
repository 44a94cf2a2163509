import type { WebGPUEngine } from '@babylonjs/core/Engines/webgpuEngine.js';
import type { TargetSource } from './target-source';

const label = 'ringshot';
const format = 'rgba8unorm';
const FLIP = /* wgsl */ `
@group(0) @binding(0) var picture: texture_2d<f32>;

@vertex fn cover(@builtin(vertex_index) index: u32) -> @builtin(position) vec4f {
  return vec4f(vec2f(vec2u(index & 1, index >> 1)) * 4 - 1, 0, 1);
}

@fragment fn flip(@builtin(position) at: vec4f) -> @location(0) vec4f {
  return textureLoad(picture, vec2u(u32(at.x), textureDimensions(picture).y - 1 - u32(at.y)), 0);
}`;

function flipPipeline(device: GPUDevice): GPURenderPipeline {
  const module = device.createShaderModule({ label, code: FLIP });
  return device.createRenderPipeline({
    label,
    layout: 'auto',
    vertex: { module, entryPoint: 'cover' },
    fragment: { module, entryPoint: 'flip', targets: [{ format }] },
  });
}

/** Babylon.js stores its targets bottom row first, as WebGL does, so the source is a flipped copy. */
export function webgpuSource(engine: WebGPUEngine): TargetSource {
  const device = engine._device;
  const pipeline = flipPipeline(device);
  let upright: GPUTexture | undefined;
  const source = { device, texture: () => upright as GPUTexture };
  return {
    of(target) {
      const drawn = target.getInternalTexture()?._hardwareTexture?.underlyingResource as GPUTexture;
      const { width, height } = drawn;
      if (upright?.width !== width || upright.height !== height) {
        upright?.destroy();
        const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC;
        upright = device.createTexture({ label, size: [width, height], format, usage });
      }
      const encoder = device.createCommandEncoder({ label });
      const pass = encoder.beginRenderPass({
        colorAttachments: [{ view: upright.createView(), loadOp: 'clear', storeOp: 'store' }],
      });
      const entries = [{ binding: 0, resource: drawn.createView() }];
      pass.setPipeline(pipeline);
      pass.setBindGroup(
        0,
        device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }),
      );
      pass.draw(3);
      pass.end();
      device.queue.submit([encoder.finish()]);
      return source;
    },
    close: () => upright?.destroy(),
  };
}
