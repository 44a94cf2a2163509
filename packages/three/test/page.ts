import { IN_MEMORY, portable, shootBoth } from '@ringshot/testkit/engines/shoot';
import { threeAdapter } from '@ringshot/three';
import { createScreenshots } from 'ringshot';
import * as THREE from 'three';
import { constructRenderer, newCamera, newRenderer, sharedRenderer } from './renderers';
import { STYLES } from './styles';
import { createScene } from './subjects';

async function open(kind, { subject = 'mesh', style = 'plain', renderer, adapter, options } = {}) {
  const parts = {
    ...createScene(subject),
    camera: newCamera(),
    renderer: renderer ?? (await sharedRenderer(kind)),
  };
  const { draw, chosen } = STYLES[style](parts);
  const shots = createScreenshots(
    threeAdapter({ renderer: parts.renderer, camera: parts.camera, ...adapter }),
    { ...IN_MEMORY, ...options?.(draw) },
  );
  shots.on('error', () => {});
  /** Runs one animation frame, with `during` in its update. Gives what that returns, in a list. */
  async function frame(t, during) {
    await new Promise(requestAnimationFrame);
    const result = during?.();
    parts.update(t);
    await draw();
    return [result];
  }
  const finish = async (result) => {
    const value = await result;
    await shots.close();
    return value;
  };
  return { ...parts, shots, draw, chosen, frame, finish };
}

const CHANGES = {
  removed: ({ object }) => object.removeFromParent(),
  'parent removed': ({ object }) => object.parent.removeFromParent(),
  'instance removed': ({ object }) => object.count--,
  'batch instance removed': ({ object }) => object.deleteInstance(1),
  'behind the camera': ({ object }) => object.position.setZ(30),
  'outside the view': ({ object }) => object.position.setX(30),
  NaN: ({ object }) => object.position.setX(NaN),
  'parent invisible': ({ object }) => Object.assign(object.parent, { visible: false }),
  invisible: ({ object }) => Object.assign(object, { visible: false }),
};

globalThis.game = {
  version: () => THREE.REVISION,

  async shoot(kind, setUp) {
    const { shots, entity, chosen, frame, finish } = await open(kind, setUp);
    await frame(1);
    await frame(2, () => shots.captureEntity(entity, { camera: chosen }));
    const [both] = await frame(3, () => shootBoth(shots, entity, { camera: chosen }));
    await frame(9);
    return finish(both);
  },

  async changeAfterRequest(kind, subject, change) {
    const game = await open(kind, { subject });
    await game.frame(1);
    const [result] = await game.frame(2, () => {
      const capture = game.shots.captureEntity(game.entity);
      CHANGES[change](game);
      return portable(capture);
    });
    return game.finish(result);
  },

  async sceneLeftBehind(kind) {
    const { shots, entity, renderer, camera, frame, finish } = await open(kind);
    await frame(1);
    const capture = shots.captureEntity(entity);
    renderer.render(new THREE.Scene(), camera);
    return finish(portable(capture));
  },

  /** The canvas after each of three frames, with or without captures in them. */
  async pictures(kind, capturing) {
    const { shots, entity, renderer, draw, update, finish } = await open(kind, {
      subject: 'skinned mesh',
      style: 'post-processing',
    });
    const pictures = [];
    for (const t of [1, 2, 3]) {
      await new Promise(requestAnimationFrame);
      const both = capturing && shootBoth(shots, entity);
      update(t);
      draw();
      await new Promise(queueMicrotask);
      pictures.push(renderer.domElement.toDataURL());
      if (t === 2) await both;
    }
    return finish(pictures);
  },

  async onDemand(kind) {
    const { shots, entity, update, finish } = await open(kind, {
      options: (redraw) => ({ redraw }),
    });
    update(2);
    return finish(shootBoth(shots, entity));
  },

  async fromTimer(kind) {
    const { shots, entity, update, draw, finish } = await open(kind);
    await new Promise((resolve) => setTimeout(resolve));
    const both = shootBoth(shots, entity);
    update(1);
    draw();
    update(8);
    return finish(both);
  },

  async inTwoCallbacks(kind) {
    const { shots, entity, frame, finish } = await open(kind, { adapter: { autoEndFrame: false } });
    await frame(1);
    const [[both]] = await Promise.all([frame(2, () => shootBoth(shots, entity)), frame(6)]);
    const [later] = await frame(6, () => shootBoth(shots, entity));
    return finish(Promise.all([both, later]));
  },

  async withIdleCamera(kind) {
    const { shots, entity, frame, finish } = await open(kind);
    const [capture] = await frame(1, () => shots.captureEntity(entity, { camera: newCamera() }));
    return (await finish(capture)).warning;
  },

  async asyncBeforeInit(kind) {
    const renderer = newRenderer(kind);
    const { shots, entity, frame, finish } = await open(kind, { renderer, style: 'renderAsync' });
    const [both] = await frame(1, () => shootBoth(shots, entity));
    return finish(both);
  },

  /** The canvas has its size from the page, and `setSize` is never called. */
  async neverSized(kind) {
    const canvas = Object.assign(document.createElement('canvas'), { width: 200, height: 160 });
    const renderer = constructRenderer(kind, { canvas: document.body.appendChild(canvas) });
    await renderer.init?.();
    const { shots, entity, frame, finish } = await open(kind, { renderer });
    const [both] = await frame(1, () => shootBoth(shots, entity));
    return finish(both);
  },

  async beforeInit() {
    const renderer = newRenderer('WebGPURenderer');
    const { shots, entity, frame, finish } = await open('', { renderer });
    const both = shootBoth(shots, entity);
    await renderer.init();
    await frame(1);
    return finish(both);
  },

  /** As hot reloading does: each set-up begins while the one before is still closing. */
  async reloaded(kind) {
    const { render } = await sharedRenderer(kind);
    const { renderer, camera, entity, frame, shots: first } = await open(kind);
    const adapter = threeAdapter({ renderer, camera });
    const closing = [first.close(), createScreenshots(adapter, IN_MEMORY).close()];
    const shots = createScreenshots(adapter, IN_MEMORY);
    await Promise.all(closing);
    const both = await (await frame(1, () => shootBoth(shots, entity)))[0];
    await shots.close();
    return { both, restored: renderer.render === render };
  },
};
