import type { Adapter, Source } from 'ringshot';
import { type ArrayCamera, type Camera, type Object3D, Vector3 } from 'three';
import { describeCamera } from './describe-camera';
import { hasInstance, worldMatrix } from './instances';
import { objectBounds } from './object-bounds';
import { RenderLog } from './render-log';
import type { ThreeAdapterOptions, ThreeEntity } from './types';
import { unwatchRenders, watchRenders } from './watch-renders';

const call = (listener: () => void): void => listener();

function invalid(code: string, message: string): Error {
  return Object.assign(new TypeError(message), { code });
}

function objectAndInstance(entity: ThreeEntity): [Object3D, number | undefined] {
  if ((entity as Object3D)?.isObject3D) return [entity as Object3D, undefined];
  const { object, instanceId, batchId } = (entity ?? {}) as Exclude<ThreeEntity, Object3D>;
  if (object?.isObject3D) return [object, instanceId ?? batchId];
  throw invalid(
    'invalid-request',
    'captureEntity needs a three.js object, or { object, instanceId }.',
  );
}

function singleCamera(choice: ThreeAdapterOptions['camera']): Camera {
  const camera = typeof choice === 'function' ? choice() : choice;
  if (camera?.isCamera) return (camera as ArrayCamera).cameras?.[0] ?? camera;
  throw invalid(
    'invalid-option',
    'threeAdapter: camera must be a three.js camera, or a function that returns one.',
  );
}

/**
 * Connects ringshot to a three.js `WebGLRenderer` or `WebGPURenderer`. It watches that renderer's
 * `render` calls until `shots.close()`, to learn when a frame is drawn and where each camera draws.
 */
export function threeAdapter(options: ThreeAdapterOptions): Adapter<ThreeEntity, Camera> {
  const { renderer, camera: mainCamera, autoEndFrame = true } = options ?? {};
  if (typeof renderer?.getRenderTarget !== 'function') {
    throw invalid(
      'invalid-option',
      'threeAdapter({ renderer, camera }) needs a WebGLRenderer or WebGPURenderer.',
    );
  }
  if (typeof mainCamera !== 'function') singleCamera(mainCamera);

  const log = new RenderLog();
  const listeners = new Set<() => void>();
  let ending = false;
  function finish(): void {
    ending = false;
    listeners.forEach(call);
    log.frame++;
  }
  function afterRender(scene: Object3D, camera: Camera): void {
    log.note(renderer, scene, camera);
    if (ending || listeners.size === 0 || renderer.getRenderTarget()) return;
    // Further passes may follow in the same callback; a microtask is the first moment after them.
    ending = true;
    queueMicrotask(finish);
  }
  function onFrameEnd(endFrame: () => void): () => void {
    listeners.add(endFrame);
    watchRenders(renderer, afterRender);
    return () => listeners.delete(endFrame);
  }
  if (!autoEndFrame) watchRenders(renderer, afterRender);

  return {
    // A WebGPURenderer has no context until it is initialised.
    source: (renderer.hasInitialized?.() === false
      ? renderer.domElement
      : renderer.getContext()) as Source,
    ...(autoEndFrame && { onFrameEnd }),
    locate(entity, view) {
      const [object, instance] = objectAndInstance(entity);
      const camera = singleCamera(view.camera ?? mainCamera);
      if (!log.isInScene(object, camera)) return null;
      if (instance !== undefined && !hasInstance(object, instance)) return null;
      return {
        position: new Vector3().setFromMatrixPosition(worldMatrix(object, instance)).toArray(),
        bounds: objectBounds(object, instance, camera),
        camera: describeCamera(camera, log.passes.get(camera), renderer, view.height),
      };
    },
    close() {
      if (listeners.size === 0) unwatchRenders(renderer, afterRender);
    },
  };
}
