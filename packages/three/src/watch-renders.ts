import type { Camera, Object3D } from 'three';
import type { ThreeRenderer } from './types';

type Listener = (scene: Object3D, camera: Camera) => void;

interface Watch {
  listeners: Listener[];
  original: ThreeRenderer['render'];
  wrapper: ThreeRenderer['render'];
}

// One wrapper for each renderer, or hot reloading would pile them up.
const watches = new WeakMap<ThreeRenderer, Watch>();

function wrap(renderer: ThreeRenderer): Watch {
  const watch: Watch = {
    listeners: [],
    original: renderer.render,
    wrapper(scene, camera) {
      const result = watch.original.call(renderer, scene, camera);
      if (!scene?.isObject3D || !camera?.isCamera) return result;
      for (const listener of watch.listeners) listener(scene, camera);
      return result;
    },
  };
  renderer.render = watch.wrapper;
  watches.set(renderer, watch);
  return watch;
}

/**
 * Calls `listener` after each `render` of this one renderer, since three.js has no event for that.
 */
export function watchRenders(renderer: ThreeRenderer, listener: Listener): void {
  const { listeners } = watches.get(renderer) ?? wrap(renderer);
  if (!listeners.includes(listener)) listeners.push(listener);
}

export function unwatchRenders(renderer: ThreeRenderer, listener: Listener): void {
  const watch = watches.get(renderer);
  if (!watch) return;
  watch.listeners = watch.listeners.filter((other) => other !== listener);
  // If something else has wrapped it since, ours stays in the chain and only passes calls on.
  if (watch.listeners.length > 0 || renderer.render !== watch.wrapper) return;
  renderer.render = watch.original;
  watches.delete(renderer);
}
