import { getRelationTargets, query, type World } from 'bitecs';
import { ChildOf, get, Position, SHAPES, Sprite } from './components';
import { SHADER } from './shader';

const MAX_SPRITES = 1024;
const SPRITE_BYTES = 9 * 4;
const OVER: GPUBlendComponent = { srcFactor: 'one', dstFactor: 'one-minus-src-alpha' };
const IDENTITY = Float32Array.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
const SPRITE_LAYOUT: GPUVertexBufferLayout = {
  arrayStride: SPRITE_BYTES,
  stepMode: 'instance',
  attributes: [
    { shaderLocation: 0, offset: 0, format: 'float32x4' },
    { shaderLocation: 1, offset: 16, format: 'float32x4' },
    { shaderLocation: 2, offset: 32, format: 'float32' },
  ],
};

/** Some sprites with no floor under them, and the matrix that makes them fill the target. */
interface Cutout {
  eids: number[];
  adjust: Float32Array;
}

export type Render = (world: World, target: GPUTexture, cutout?: Cutout) => void;

/** One row of numbers for each sprite, from back to front. */
function spriteRows(world: World, eids: number[]): number[][] {
  const sprites = eids.map((eid) => {
    const [parent] = getRelationTargets(world, eid, ChildOf);
    const origin = parent === undefined ? { x: 0, y: 0 } : get(Position, parent);
    const { x, y } = get(Position, eid);
    const look = get(Sprite, eid);
    return { ...look, x: origin.x + x, y: origin.y + y, layer: SHAPES.indexOf(look.shape) };
  });
  return sprites
    .sort((a, b) => a.layer - b.layer || a.y - b.y)
    .slice(0, MAX_SPRITES)
    .map(({ x, y, width, height, colour, opacity, layer }) => {
      return [x, y, width, height, ...colour.map((part) => part / 255), opacity, layer];
    });
}

/** Returns a function that draws the world into a texture of this format. */
export function createRenderer(device: GPUDevice, format: GPUTextureFormat): Render {
  const module = device.createShaderModule({ code: SHADER });
  const pipeline = (
    name: string,
    buffers: GPUVertexBufferLayout[],
    blend?: GPUBlendState,
  ): GPURenderPipeline =>
    device.createRenderPipeline({
      label: name,
      layout: 'auto',
      primitive: { topology: 'triangle-strip' },
      vertex: { module, entryPoint: `${name}Vertex`, buffers },
      fragment: { module, entryPoint: `${name}Fragment`, targets: [{ format, blend }] },
    });
  const floor = pipeline('floor', []);
  const sprites = pipeline('sprite', [SPRITE_LAYOUT], { color: OVER, alpha: OVER });
  const instances = device.createBuffer({
    size: MAX_SPRITES * SPRITE_BYTES,
    usage: GPUBufferUsage.VERTEX | GPUBufferUsage.COPY_DST,
  });
  const adjust = device.createBuffer({
    size: IDENTITY.byteLength,
    usage: GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST,
  });
  const uniforms = device.createBindGroup({
    layout: sprites.getBindGroupLayout(0),
    entries: [{ binding: 0, resource: { buffer: adjust } }],
  });

  return (world, target, cutout) => {
    const rows = spriteRows(world, cutout?.eids ?? [...query(world, [Position, Sprite])]);
    device.queue.writeBuffer(adjust, 0, new Float32Array(cutout?.adjust ?? IDENTITY));
    device.queue.writeBuffer(instances, 0, new Float32Array(rows.flat()));
    const encoder = device.createCommandEncoder();
    const pass = encoder.beginRenderPass({
      colorAttachments: [{ view: target.createView(), loadOp: 'clear', storeOp: 'store' }],
    });
    if (!cutout) {
      pass.setPipeline(floor);
      pass.draw(4);
    }
    pass.setPipeline(sprites);
    pass.setBindGroup(0, uniforms);
    pass.setVertexBuffer(0, instances);
    pass.draw(4, rows.length);
    pass.end();
    device.queue.submit([encoder.finish()]);
  };
}
