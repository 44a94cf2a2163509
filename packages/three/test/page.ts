import { IN_MEMORY, portable, shootBoth } from '@ringshot/testkit/engines/shoot';
import { threeAdapter } from '@ringshot/three';
import { createScreenshots } from 'ringshot';
import * as THREE from 'three';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import { pass } from 'three/tsl';
import { RenderPipeline, WebGPURenderer } from 'three/webgpu';
import { createScene } from './subjects';

const [WIDTH, HEIGHT, RATIO] = [200, 160, 1.25];
const renderers = new Map();

function newRenderer(kind) {
  const renderer =
    kind === 'WebGLRenderer'
      ? new THREE.WebGLRenderer()
      : new WebGPURenderer({ forceWebGL: kind.endsWith('WebGL') });
  renderer.setPixelRatio(RATIO);
  renderer.setSize(WIDTH, HEIGHT);
  document.body.append(renderer.domElement);
  return renderer;
}

async function sharedRenderer(kind) {
  const renderer = renderers.get(kind) ?? newRenderer(kind);
  if (!renderers.has(kind)) await renderer.init?.();
  renderers.set(kind, renderer);
  renderer.setViewport(0, 0, WIDTH, HEIGHT);
  renderer.setScissorTest(false);
  return renderer;
}

function newCamera(x = 0, camera = new THREE.PerspectiveCamera(50, WIDTH / HEIGHT, 0.5, 50)) {
  camera.position.set(x, 0.5, 9);
  camera.lookAt(x, 0, 0);
  camera.updateMatrixWorld();
  return camera;
}

/** Ways to draw a frame. Each gives the function that draws, and perhaps a camera for the shot. */
const STYLES = {
  plain: ({ renderer, scene, camera }) => ({ draw: () => renderer.render(scene, camera) }),
  orthographic({ renderer, scene }) {
    const chosen = newCamera(0, new THREE.OrthographicCamera(-5, 5, 4, -4, -20, 20));
    return { chosen, draw: () => renderer.render(scene, chosen) };
  },
  'post-processing'({ renderer, scene, camera }) {
    if (!renderer.isWebGLRenderer) {
      const pipeline = new RenderPipeline(renderer, pass(scene, camera).mul(0.8));
      return { draw: () => pipeline.render() };
    }
    const composer = new EffectComposer(renderer);
    composer.addPass(new RenderPass(scene, camera));
    composer.addPass(new OutputPass());
    return { draw: () => composer.render() };
  },
  'split screen'({ renderer, scene, camera }) {
    const chosen = newCamera(1);
    camera.layers.set(5);
    const half = (view, ...rectangle) => {
      renderer.setViewport(...rectangle);
      renderer.setScissor(...rectangle);
      renderer.render(scene, view);
    };
    renderer.setScissorTest(true);
    return {
      chosen,
      draw() {
        half(chosen, 80, 48, 120, 100);
        half(camera, 0, 0, 80, 160);
      },
    };
  },
  'array camera'({ renderer, scene }) {
    const cameras = [newCamera(40), newCamera(1)];
    cameras[0].viewport = new THREE.Vector4(0, 0, 80, 160);
    cameras[1].viewport = new THREE.Vector4(80, 48, 120, 100);
    const array = new THREE.ArrayCamera(cameras);
    return { chosen: cameras[1], draw: () => renderer.render(scene, array) };
  },
  'picking pass afterwards'({ renderer, scene, camera }) {
    const target = new THREE.WebGLRenderTarget(8, 8);
    target.viewport.set(0, 0, 1, 1);
    return {
      draw() {
        renderer.render(scene, camera);
        renderer.setRenderTarget(target);
        renderer.render(scene, camera);
        renderer.setRenderTarget(null);
      },
    };
  },
};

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
    draw();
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
  invisible: ({ object }) => Object.assign(object, { visible: false }),
};

globalThis.game = {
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
