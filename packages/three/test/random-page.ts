import { IN_MEMORY, portable, shootBoth } from '@ringshot/testkit/engines/shoot';
import { threeAdapter } from '@ringshot/three';
import { createScreenshots } from 'ringshot';
import { randomFrame } from './random-frame';
import { newCamera, sharedRenderer } from './renderers';

let renderer;
let shots;
const camera = newCamera();

globalThis.game = {
  async start(kind) {
    await shots?.close();
    renderer = await sharedRenderer(kind);
    shots = createScreenshots(threeAdapter({ renderer, camera }), IN_MEMORY);
    shots.on('error', () => {});
  },

  async shoot(seed) {
    const { entity, draw } = randomFrame(seed, camera);
    await new Promise(requestAnimationFrame);
    const both = shootBoth(shots, entity, { fallbackSize: [1, 1] });
    const isolated = portable(shots.captureEntity(entity, { padding: 0, isolate: true }));
    draw(renderer);
    return { ...(await both), isolated: await isolated };
  },
};
