import type { Container, Renderer, RenderOptions } from 'pixi.js';
import type { Adapter, Placement, Source } from 'ringshot';
import { drawnBounds } from './drawn-bounds';

/** The options of `pixiAdapter`. */
export interface PixiAdapterOptions {
  /**
   * Whether a frame ends when the callback that rendered to the canvas returns. Default true.
   * Turn it off if several callbacks draw one frame, or to call `shots.endFrame()` yourself.
   */
  autoEndFrame?: boolean;
}

const call = (listener: () => void): void => listener();

function invalid(code: string, message: string): Error {
  return Object.assign(new TypeError(message), { code });
}

function sourceOf(renderer: Renderer): Source {
  const { canvas } = renderer;
  // The renderer has settled on WebGPU, so this claims nothing that it would not.
  if ('gpu' in renderer) return canvas.getContext('webgpu') as Source;
  // With `multiView` the context belongs to a hidden canvas.
  return ('gl' in renderer && renderer.gl.canvas === canvas ? renderer.gl : canvas) as Source;
}

function place(container: Container, resolution: number): Placement {
  const { minX, minY, maxX, maxY } = drawnBounds(container);
  const { x, y } = container.worldTransform.apply(container.pivot);
  return {
    position: [x, y],
    bounds: minX > maxX || minY > maxY ? [] : { min: [minX, minY], max: [maxX, maxY] },
    camera: { units: 'physical', zoom: resolution },
  };
}

/** Connects ringshot to an initialised PixiJS 8 `Application`, or to `{ renderer }` alone. */
export function pixiAdapter(
  app: { renderer: Renderer },
  options: PixiAdapterOptions = {},
): Adapter<Container> {
  const renderer = app?.renderer;
  if (!renderer?.runners?.postrender) {
    throw invalid(
      'invalid-option',
      'pixiAdapter needs a PixiJS 8 Application. Call it after "await app.init()".',
    );
  }

  /** For each container that was rendered to the canvas, the frame in which that last happened. */
  const roots = new WeakMap<Container, number>();
  let frame = 0;
  const listeners = new Set<() => void>();
  let ending = false;

  function finish(): void {
    ending = false;
    listeners.forEach(call);
  }
  const hook = {
    postrender({ container, target }: RenderOptions): void {
      if (target !== renderer.view.renderTarget && target !== renderer.canvas) return;
      if (!ending && listeners.size > 0) {
        // Further passes may follow in the same callback; a microtask is the first moment after them.
        ending = true;
        frame++;
        queueMicrotask(finish);
      }
      roots.set(container, frame);
    },
  };
  const { postrender } = renderer.runners;
  const { autoEndFrame = true } = options;
  if (!autoEndFrame) postrender.add(hook);

  function onFrameEnd(endFrame: () => void): () => void {
    listeners.add(endFrame);
    postrender.add(hook);
    return () => listeners.delete(endFrame);
  }

  return {
    source: sourceOf(renderer),
    ...(autoEndFrame && { onFrameEnd }),
    locate(container) {
      if (typeof container?.getBounds !== 'function') {
        throw invalid(
          'invalid-request',
          'captureEntity needs a PixiJS container, such as a Sprite.',
        );
      }
      let root: Container | null = container.destroyed ? null : container;
      while (root && roots.get(root) !== frame) root = root.parent;
      return root && place(container, renderer.resolution);
    },
    close() {
      // A destroyed renderer has dropped its list.
      if (listeners.size === 0 && postrender.items) postrender.remove(hook);
    },
  };
}
