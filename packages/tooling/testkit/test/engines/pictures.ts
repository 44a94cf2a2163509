import { decodePng, pixelAt } from '@ringshot/testkit';
import { expect } from 'vitest';

/** The picture of a result that `portable` has brought out of a page. */
export function pictureOf({ shot, error }) {
  expect(error).toBeUndefined();
  return decodePng(Buffer.from(shot.bytes, 'base64'));
}

/** The pixels of a result, each with its place in the frame. */
export function* pixelsOf(result) {
  const picture = pictureOf(result);
  const { x: left = 0, y: top = 0 } = result.shot.region ?? {};
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      yield { x: left + x, y: top + y, color: pixelAt(picture, x, y) };
    }
  }
}

/** The rectangle around the red in a picture and the count of its pixels, if there are any. */
export function redArea({ width, height, data }) {
  let [x, y, right, bottom, count] = [width, height, 0, 0, 0];
  for (let at = 0; at < width * height; at++) {
    if (data[at * 4] <= 4) continue;
    count++;
    x = Math.min(x, at % width);
    right = Math.max(right, (at % width) + 1);
    y = Math.min(y, Math.floor(at / width));
    bottom = Math.floor(at / width) + 1;
  }
  return count ? { x, y, width: right - x, height: bottom - y, count } : undefined;
}

/** The pixels that `outer` has to spare around `inner`: left, top, right and bottom. */
export function margins(outer, inner) {
  const [left, top] = [inner.x - outer.x, inner.y - outer.y];
  return [left, top, outer.width - inner.width - left, outer.height - inner.height - top];
}

/**
 * Lays an isolated shot on `background`, as a game would, and compares it with a full shot of the
 * entity on that background. Gives the share of the entity's pixels that differ past `tolerance`.
 */
export function shareThatDiffers(isolated, full, { background = [0, 0, 0], tolerance = 2 } = {}) {
  const alone = pictureOf(isolated);
  const { x: left, y: top } = isolated.shot.region;
  let covered = 0;
  let differing = 0;
  for (const { x, y, color } of pixelsOf(full)) {
    const [column, row] = [x - left, y - top];
    const isInside = column >= 0 && row >= 0 && column < alone.width && row < alone.height;
    const pixel = isInside ? pixelAt(alone, column, row) : [0, 0, 0, 0];
    const laid = background.map((under, i) => under + ((pixel[i] - under) * pixel[3]) / 255);
    if (pixel[3] > 0 || background.some((under, i) => under !== color[i])) covered++;
    if (laid.some((value, i) => Math.abs(value - color[i]) > tolerance)) differing++;
  }
  expect(covered, 'pixels of the entity').toBeGreaterThan(30);
  return differing / covered;
}

/** For an isolated shot of one flat colour: its edge is smoothed, and has that colour too. */
export function expectNoFringe(isolated) {
  const pixels = [...pixelsOf(isolated)];
  const [inside] = pixels.find(({ color }) => color[3] === 255).color;
  const edge = pixels.filter(({ color }) => color[3] > 0 && color[3] < 255);
  expect(edge.length).toBeGreaterThan(50);
  expect(edge.filter(({ color }) => Math.abs(color[0] - inside) > 4).slice(0, 3)).toEqual([]);
}

/** Of three isolated shots, only the first made targets, and none is left after closing. */
export function expectTargetsReused({ made, left }) {
  expect(made[0]).toBeGreaterThan(0);
  expect({ made, left }).toEqual({ made: [made[0], made[0], made[0]], left: 0 });
}
