export type Draw = (...args: never[]) => unknown;

export interface WrappedDraw {
  draw: Draw;
  /** Draws with the arguments of the last frame, unless a frame is under way and will do. */
  redraw(): unknown;
  onFrameEnd(endFrame: () => void): () => void;
}

/** Makes each call of `drawFrame` end a frame: on return, or once its promise resolves. */
export function wrapDraw(drawFrame: Draw): WrappedDraw {
  // Replaced, never changed, so that a frame can walk it without an iterator or a copy.
  let listeners: (() => void)[] = [];
  let lastArgs: never[] = [];
  let underWay = 0;

  function endFrame(): void {
    for (let index = 0; index < listeners.length; index++) listeners[index]?.();
  }

  async function endWhenDrawn(drawing: Promise<unknown>): Promise<unknown> {
    underWay++;
    try {
      const value = await drawing;
      endFrame();
      return value;
    } finally {
      underWay--;
    }
  }

  function draw(...args: never[]): unknown {
    lastArgs = args;
    const result = drawFrame(...args);
    if (result instanceof Promise) return endWhenDrawn(result);
    endFrame();
    return result;
  }

  return {
    draw,
    redraw: () => (underWay ? undefined : draw(...lastArgs)),
    onFrameEnd(listener) {
      listeners = [...listeners, listener];
      return () => {
        listeners = listeners.filter((other) => other !== listener);
      };
    },
  };
}
