import { viewOf } from '../bytes';
import type { Pixels, Rect } from '../pixels';

/**
 * The smallest rectangle around all that differs; one pixel if nothing does, since a frame cannot
 * be empty. With no frame `before`: all of it.
 */
export function changedArea(before: Pixels | undefined, after: Pixels): Rect {
  const { width, height } = after;
  if (!before) return { x: 0, y: 0, width, height };
  const old = viewOf(before.data);
  const now = viewOf(after.data);
  const same = (x: number, y: number): boolean => {
    const at = (y * width + x) * 4;
    return old.getInt32(at, true) === now.getInt32(at, true);
  };

  let [left, right, top, bottom] = [width, 0, height, 0];
  for (let y = 0; y < height; y++) {
    let first = 0;
    while (first < width && same(first, y)) first++;
    if (first === width) continue;
    let end = width;
    while (end > right && same(end - 1, y)) end--;
    left = Math.min(left, first);
    right = end;
    top = Math.min(top, y);
    bottom = y + 1;
  }
  if (!bottom) return { x: 0, y: 0, width: 1, height: 1 };
  return { x: left, y: top, width: right - left, height: bottom - top };
}
