import { decodePng, pixelAt } from '@ringshot/testkit';
import { expect } from 'vitest';

export const decode = ({ shot }) => decodePng(Buffer.from(shot.bytes, 'base64'));

/**
 * Laid on the clear colour, the isolated shot is that part of the screen. The samples of a pixel
 * may lie elsewhere in a target than on the canvas, so on an edge two of the four may differ.
 */
export function expectAsOnScreen({ alone, screen }, shift = 0) {
  expect([alone.error, screen.error]).toEqual([undefined, undefined]);
  const [part, whole] = [decode(alone), decode(screen)];
  const { x, y } = alone.shot.region;
  const backdrop = pixelAt(whole, whole.width >> 1, whole.height - 1);
  const gap = (one, other) => Math.max(...[0, 1, 2].map((i) => Math.abs(one[i] - other[i])));
  const counts = { solid: 0, wrong: 0, onBorder: 0 };
  for (let row = 0; row < part.height; row++) {
    for (let column = 0; column < part.width; column++) {
      const pixel = pixelAt(part, column, row);
      const alpha = pixel[3] / 255;
      if (alpha === 1) counts.solid++;
      if (row % (part.height - 1) === 0 || column % (part.width - 1) === 0) {
        counts.onBorder += alpha;
        continue;
      }
      const shown = (dx, dy) => pixelAt(whole, x + shift + column + dx, y + row + dy);
      const around = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => shown(dx, dy)));
      const contrast = Math.max(...around.map((other) => gap(other, shown(0, 0))));
      const laid = backdrop.map((under, i) => pixel[i] * alpha + under * (1 - alpha));
      if (gap(laid, shown(0, 0)) > 3 + (contrast > 24 ? 128 : 0)) counts.wrong++;
    }
  }
  expect(counts).toMatchObject({ wrong: 0, onBorder: 0 });
  expect(counts.solid).toBeGreaterThan(30);
}
