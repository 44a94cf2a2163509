import type { Camera, Object3D } from 'three';
import type { ThreeRenderer } from './types';

/** `awaited` says that the game may go on drawing after a promise. */
type Listener = (scene: Object3D, camera: Camera, awaited: boolean) => void;

type Render = ThreeRenderer['render'];

interface Methods {
  render: Render;
  renderAsync?: (scene: Object3D, camera: Camera) => Promise<unknown>;
}

interface Watch {
  listeners: Listener[];
  originals: Methods;
  wrappers: Methods;
  /** Set while the adapter itself draws. */
  paused: boolean;
}

// One wrapper for each renderer, or hot reloading would pile them up.
const watches = new WeakMap<ThreeRenderer, Watch>();

function wrap(renderer: ThreeRenderer & Methods): Watch {
  const { render, renderAsync } = renderer;
  let reports = 0;
  let pending = 0;
  function report(scene: Object3D, camera: Camera): void {
    if (watch.paused || !scene?.isObject3D || !camera?.isCamera) return;
    reports++;
    for (const listener of watch.listeners) listener(scene, camera, pending > 0);
  }
  const drawCount = (): unknown => (renderer as { info?: { calls?: number } }).info?.calls;

  const wrappers: Methods = {
    render(scene, camera) {
      const result = render.call(renderer, scene, camera);
      report(scene, camera);
      return result;
    },
  };
  // Newer versions wait and then call `render`. Older ones draw by themselves: at once, or else
  // as soon as they are initialised.
  if (renderAsync) {
    wrappers.renderAsync = async (scene, camera) => {
      const [drawsBefore, reportsBefore] = [drawCount(), reports];
      pending++;
      try {
        const drawn = renderAsync.call(renderer, scene, camera);
        if (drawCount() !== drawsBefore) report(scene, camera);
        const result = await drawn;
        if (reports === reportsBefore) report(scene, camera);
        return result;
      } finally {
        pending--;
      }
    };
  }
  const originals = { render, ...(renderAsync && { renderAsync }) };
  const watch: Watch = { listeners: [], originals, wrappers, paused: false };
  Object.assign(renderer, wrappers);
  watches.set(renderer, watch);
  return watch;
}

/**
 * Calls `listener` after each render of this one renderer, since three.js has no event for that.
 */
export function watchRenders(renderer: ThreeRenderer, listener: Listener): void {
  const { listeners } = watches.get(renderer) ?? wrap(renderer);
  if (!listeners.includes(listener)) listeners.push(listener);
}

export function unwatchRenders(renderer: ThreeRenderer & Methods, listener: Listener): void {
  const watch = watches.get(renderer);
  if (!watch) return;
  watch.listeners = watch.listeners.filter((other) => other !== listener);
  const { render, renderAsync } = watch.wrappers;
  // If something else has wrapped it since, ours stays in the chain and only passes calls on.
  const isOutermost = renderer.render === render && renderer.renderAsync === renderAsync;
  if (watch.listeners.length > 0 || !isOutermost) return;
  Object.assign(renderer, watch.originals);
  watches.delete(renderer);
}

/** Runs `draw`, whose renders no adapter on this renderer takes for the game's. */
export function unwatched<Result>(renderer: ThreeRenderer, draw: () => Result): Result {
  const watch = watches.get(renderer) ?? { paused: false };
  watch.paused = true;
  try {
    return draw();
  } finally {
    watch.paused = false;
  }
}
