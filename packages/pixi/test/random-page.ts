import { pixiAdapter } from '@ringshot/pixi';
import { IN_MEMORY, portable, shootBoth } from '@ringshot/testkit/engines/shoot';
import { Application } from 'pixi.js';
import { createScreenshots } from 'ringshot';
import { randomStage } from './random-stage';

let app;
let shots;

globalThis.game = {
  async start(preference) {
    app = new Application();
    await app.init({ preference, autoStart: false, width: 100, height: 80, resolution: 2 });
    if (app.renderer.name !== preference) throw new Error(`PixiJS chose ${app.renderer.name}`);
    shots = createScreenshots(pixiAdapter(app), IN_MEMORY);
    shots.on('error', () => {});
  },

  async shoot(seed, upright) {
    const { stage, entity } = randomStage(seed, upright);
    const both = shootBoth(shots, entity, { fallbackSize: [1, 1] });
    const isolated = portable(shots.captureEntity(entity, { padding: 0, isolate: true }));
    app.renderer.render(stage);
    return { ...(await both), isolated: await isolated };
  },
};
