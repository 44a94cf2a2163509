import { encodeEverything } from '../encode-everything';

self.onmessage = async ({ data: setUp }) => {
  if (setUp === 'no canvas') Reflect.deleteProperty(self, 'OffscreenCanvas');
  if (setUp === 'noisy canvas') {
    OffscreenCanvasRenderingContext2D.prototype.getImageData = (_x, _y, width, height) =>
      new ImageData(width, height);
  }
  self.postMessage(await encodeEverything().then(JSON.stringify, (error) => error));
};
