import type { Outline, Point } from './outline';

/** How much of each pixel a glyph covers, 0 to 255. `left` and `top` count from the pen. */
export interface Mask {
  left: number;
  top: number;
  width: number;
  height: number;
  coverage: Uint8ClampedArray;
}

const SCANLINES_PER_ROW = 16;
// A damaged glyph can claim any size, and a sound one stays far within this.
const REACH_IN_EMS = 3;

interface Crossing {
  x: number;
  winding: number;
}

/** For each scanline from `top`, where the contours cross it. */
function crossings(contours: Outline, top: number, height: number): Crossing[][] {
  const lines = Array.from({ length: height * SCANLINES_PER_ROW }, (): Crossing[] => []);
  const lineAt = (y: number): number => (y - top) * SCANLINES_PER_ROW - 0.5;
  for (const contour of contours) {
    contour.forEach(([toX, toY], i) => {
      const [fromX, fromY] = contour.at(i - 1) as Point;
      const from = lineAt(fromY);
      const to = lineAt(toY);
      for (let line = Math.ceil(Math.min(from, to)); line < Math.max(from, to); line++) {
        const x = fromX + ((toX - fromX) * (line - from)) / (to - from);
        lines[line]?.push({ x, winding: Math.sign(to - from) });
      }
    });
  }
  return lines;
}

/**
 * Fills an outline at `size` pixels to the em, moved right by `shift` of a pixel. The non-zero rule
 * is applied on each scanline: summing signed areas would be quicker, but shows seams where the
 * contours of variable fonts overlap. Only exact arithmetic is used, so every engine agrees.
 */
export function rasterize(outline: Outline, size: number, shift: number): Mask {
  const scale = (ems: number): number =>
    Math.max(-REACH_IN_EMS, Math.min(REACH_IN_EMS, ems)) * size;
  const contours = outline.map((points) =>
    points.map(([x, y]): Point => [scale(x) + shift, scale(y)]),
  );
  let [left, top, right, bottom] = [0, 0, 0, 0];
  for (const [x, y] of contours.flat()) {
    left = Math.min(left, Math.floor(x));
    top = Math.min(top, Math.floor(y));
    right = Math.max(right, Math.ceil(x));
    bottom = Math.max(bottom, Math.ceil(y));
  }
  const width = right - left;
  const height = bottom - top;

  const sums = new Float32Array(width * height);
  crossings(contours, top, height).forEach((line, index) => {
    const row = Math.floor(index / SCANLINES_PER_ROW) * width - left;
    let winding = 0;
    let from = 0;
    for (const { x: to, winding: turn } of line.sort((a, b) => a.x - b.x)) {
      for (let x = Math.floor(from); winding !== 0 && x < to; x++) {
        sums[row + x] = (sums[row + x] as number) + Math.min(to, x + 1) - Math.max(from, x);
      }
      winding += turn;
      from = to;
    }
  });
  const coverage = new Uint8ClampedArray(sums.map((sum) => (sum * 255) / SCANLINES_PER_ROW));
  return { left, top, width, height, coverage };
}
