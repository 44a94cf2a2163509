import { createArena, createRenderer, HEIGHT, step, WIDTH } from 'example-bitecs/game';
import { create, globals } from 'webgpu';
import { addScreenshots } from './screenshots';

// Dawn must not be collected while a device lives, which a global prevents.
const { dawn } = Object.assign(globalThis, globals, { dawn: create([]) });
const adapter = await dawn.requestAdapter();
if (!adapter) {
  console.error(
    'WebGPU found no GPU. For a software one, set VK_ICD_FILENAMES to the ' +
      'vk_swiftshader_icd.json that comes with Chromium.',
  );
  process.exit(1);
}

const device = await adapter.requestDevice();
const target = device.createTexture({
  size: [WIDTH, HEIGHT],
  format: 'rgba8unorm',
  usage: GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC,
});
const world = createArena(Number(process.env.SEED ?? 1));
const render = createRenderer(device, target.format);
const shots = addScreenshots(world, device, target);

shots.on('shot', ({ path }) => console.log(path));
shots.on('error', ({ message }) => {
  process.exitCode = 1;
  console.error(message);
});

while (world.frame < 150) {
  step(world);
  render(world, target);
  shots.endFrame();
  // No display sets the pace, so the GPU does.
  await device.queue.onSubmittedWorkDone();
}
await shots.close();
device.destroy();
Reflect.deleteProperty(globalThis, 'dawn');
