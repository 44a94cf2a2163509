import type { Pixels } from '../pixels';

interface Context {
  putImageData(image: Pixels, x: number, y: number): void;
  getImageData(x: number, y: number, width: number, height: number): Pixels;
}
interface Canvas {
  width: number;
  getContext(kind: '2d', options: object): Context;
  convertToBlob(options: object): Promise<{ type: string; arrayBuffer(): Promise<ArrayBuffer> }>;
}
declare const OffscreenCanvas: new (width: number, height: number) => Canvas;
declare const ImageData: new (data: Uint8ClampedArray, width: number, height: number) => Pixels;

const TYPE = 'image/jpeg';

function draw({ width, height, data }: Pixels): [Canvas, Context] {
  // ImageData refuses shared memory.
  const own = data.buffer instanceof ArrayBuffer ? data : new Uint8Array(data);
  const clamped = new Uint8ClampedArray(own.buffer, own.byteOffset, own.length);
  const canvas = new OffscreenCanvas(width, height);
  // Keeps the canvas off the GPU, where it would only be uploaded and read back.
  const context = canvas.getContext('2d', { willReadFrequently: true });
  context.putImageData(new ImageData(clamped, width, height), 0, 0);
  return [canvas, context];
}

/** Privacy modes answer every read of a canvas with noise or with white. */
function readsBackTruly(): boolean {
  const data = Uint8Array.from({ length: 256 }, (_, at) => (at % 4 === 3 ? 255 : at));
  const [, context] = draw({ width: 8, height: 8, data });
  return context.getImageData(0, 0, 8, 8).data.every((value, at) => value === data[at]);
}

let trusted: boolean | undefined;

/** The browser's own encoder; nothing where there is none, or where it fails on this image. */
export async function encodeWithCanvas(
  opaque: Pixels,
  quality: number,
): Promise<Uint8Array | undefined> {
  if (typeof OffscreenCanvas === 'undefined') return undefined;
  try {
    trusted ??= readsBackTruly();
    if (!trusted) return undefined;
    const [canvas] = draw(opaque);
    const blob = await canvas.convertToBlob({ type: TYPE, quality: quality / 100 });
    // Frees the pixels now, instead of at the next collection.
    canvas.width = 0;
    return blob.type === TYPE ? new Uint8Array(await blob.arrayBuffer()) : undefined;
  } catch {
    return undefined;
  }
}
