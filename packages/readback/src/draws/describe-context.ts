/** How a context draws, and what it holds in a frame in which it did not. */
export interface ContextTraits {
  /** The methods that draw. Empty if the drawing cannot be seen from here. */
  calls: string[];
  /** Whether such a call, made now, reaches the picture. Default: always. */
  reachesPicture?(): boolean;
  /** Whether the picture can still be read once the browser has shown it. */
  keepsPicture: boolean;
  /** Whether it reads as black, not as transparent, when it holds no picture. */
  opaque?: boolean;
}

const WEBGL_CALLS = [
  'clear',
  'clearBufferfv',
  'drawArrays',
  'drawElements',
  'drawArraysInstanced',
  'drawElementsInstanced',
  'drawRangeElements',
];
const CANVAS_2D_CALLS = [
  'clearRect',
  'fillRect',
  'strokeRect',
  'fill',
  'stroke',
  'fillText',
  'strokeText',
  'drawImage',
  'putImageData',
  'reset',
];

/** `isTarget`: the picture is in a framebuffer of the game's own, not on the canvas. */
export function describeContext(context: object, isTarget: boolean): ContextTraits {
  if ('getCurrentTexture' in context) return { calls: ['getCurrentTexture'], keepsPicture: false };
  const attributes = (context as Partial<WebGLRenderingContext>).getContextAttributes?.();
  const opaque = attributes?.alpha === false;
  if ('getImageData' in context) return { calls: CANVAS_2D_CALLS, keepsPicture: true, opaque };
  if (!('readPixels' in context)) return { calls: [], keepsPicture: true };
  if (isTarget) return { calls: WEBGL_CALLS, keepsPicture: true };

  const gl = context as WebGLRenderingContext;
  return {
    calls: [...WEBGL_CALLS, 'blitFramebuffer'],
    // The browser answers this without asking the GPU.
    reachesPicture: () => !gl.getParameter(gl.FRAMEBUFFER_BINDING),
    keepsPicture: !!attributes?.preserveDrawingBuffer,
    opaque,
  };
}
