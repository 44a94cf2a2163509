import type { Pixels, Rect } from 'ringshot';
import { type Cell, enclose } from '../../align';
import { blank } from '../draw';

/** The smallest rectangle that holds every pixel that shows; nothing if none does. */
function visibleRect({ width, height, data }: Pixels): Rect | undefined {
  let [left, top, right, bottom] = [width, height, -1, -1];
  for (let y = 0, alpha = 3; y < height; y++) {
    for (let x = 0; x < width; x++, alpha += 4) {
      if (data[alpha] === 0) continue;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = y;
    }
  }
  return right < 0
    ? undefined
    : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

function cutOut(from: Pixels, rect: Rect): Pixels {
  const part = blank(rect);
  for (let row = 0; row < rect.height; row++) {
    const start = ((rect.y + row) * from.width + rect.x) * 4;
    part.data.set(from.data.subarray(start, start + rect.width * 4), row * rect.width * 4);
  }
  return part;
}

/** Cuts each frame down to the pixels that show, and the cell down to what holds them all. */
export function trim(cell: Cell): Cell {
  const trimmed = cell.placed.map(({ pixels, x, y }) => {
    const rect = visibleRect(pixels);
    return rect && { pixels: cutOut(pixels, rect), x: x + rect.x, y: y + rect.y };
  });
  // An empty frame keeps its turn as one clear pixel, where it does not widen the cell.
  const { x = 0, y = 0 } = trimmed.find(Boolean) ?? {};
  const empty = { pixels: blank({ width: 1, height: 1 }), x, y };
  return enclose(
    trimmed.map((frame) => frame ?? empty),
    cell.pivot,
  );
}
