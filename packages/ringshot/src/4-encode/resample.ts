import { wordsOf } from '@ringshot/pixels';
import type { Pixels, Rect } from '@ringshot/readback';
import type { Placement } from './messages';

const MAX_SAMPLES_A_SIDE = 4;

/** Returns a function that adds the layer's colour at a point, times `weight`, to `sum`. */
function sampler(
  layer: Pixels,
  sharp: boolean,
  sum: Float32Array,
): (x: number, y: number, weight: number) => void {
  const { width, height } = layer;
  const words = wordsOf(layer.data);

  function addTexel(x: number, y: number, weight: number): void {
    const row = Math.min(Math.max(Math.floor(y), 0), height - 1);
    const word = words[row * width + Math.min(Math.max(Math.floor(x), 0), width - 1)] as number;
    // Most of a HUD is clear.
    if (!word) return;
    for (let channel = 0; channel < 4; channel++)
      sum[channel] = (sum[channel] as number) + ((word >> (channel * 8)) & 255) * weight;
  }

  function addSmoothed(x: number, y: number, weight: number): void {
    const [left, top] = [Math.floor(x - 0.5), Math.floor(y - 0.5)];
    const [across, down] = [x - 0.5 - left, y - 0.5 - top];
    addTexel(left, top, weight * (1 - across) * (1 - down));
    // Where the page enlarges by a whole number, each point is the middle of a pixel.
    if (!across && !down) return;
    addTexel(left + 1, top, weight * across * (1 - down));
    addTexel(left, top + 1, weight * (1 - across) * down);
    addTexel(left + 1, top + 1, weight * across * down);
  }

  return sharp ? addTexel : addSmoothed;
}

/** A premultiplied layer as the page shows it, on the pixels of a copy of `size`. */
export function resample(
  layer: Pixels,
  { toLayer, shown, sharp, opacity = 1, fill = [0, 0, 0, 0] }: Placement,
  { width, height }: Pick<Rect, 'width' | 'height'>,
): Pixels {
  const [a, b, c, d, e, f] = toLayer;
  const [right, bottom] = [shown.x + shown.width, shown.y + shown.height];
  // The browser puts a canvas on whole pixels, so one of the same scale is never blurred.
  const isSameScale = Math.hypot(Math.abs(a) - 1, b, c, Math.abs(d) - 1) < 1e-4;
  // A layer that is finer than the frame is averaged, or its thin lines would drop out.
  const step = Math.max(Math.hypot(a, b), Math.hypot(c, d));
  const samples = Math.min(Math.max(Math.round(step), 1), MAX_SAMPLES_A_SIDE);
  const weight = 1 / samples ** 2;
  const sum = new Float32Array(4);
  const addSample = sampler(layer, sharp || isSameScale, sum);
  const data = new Uint8ClampedArray(width * height * 4);

  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++, at += 4) {
      let isShown = false;
      for (let down = 0.5; down < samples; down++) {
        for (let across = 0.5; across < samples; across++) {
          const x = a * (column + across / samples) + c * (row + down / samples) + e;
          const y = b * (column + across / samples) + d * (row + down / samples) + f;
          if (!(x >= shown.x && x < right && y >= shown.y && y < bottom)) continue;
          isShown = true;
          addSample(x, y, weight);
        }
      }
      if (!isShown || !(fill[3] || sum[3] || sum[0] || sum[1] || sum[2])) continue;
      const open = 1 - (sum[3] as number) / 255;
      for (let channel = 0; channel < 4; channel++) {
        const color = (sum[channel] as number) + (fill[channel] as number) * open;
        data[at + channel] = color * opacity;
        sum[channel] = 0;
      }
    }
  }
  return { width, height, data };
}
