import type { Rect } from '@ringshot/readback';

export interface Group<T> {
  rect: Rect;
  members: T[];
}

function overlap(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function union(a: Rect, b: Rect): Rect {
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.max(a.y + a.height, b.y + b.height) - y };
}

/** Groups items so that no pixel is copied twice. Members keep the order that they came in. */
export function mergeOverlaps<T extends { rect: Rect }>(items: T[]): Group<T>[] {
  const rects = new Set<Rect>();
  for (let { rect } of items) {
    // A union may reach rectangles that its parts did not, so look again after each merge.
    for (let merged = true; merged; ) {
      merged = false;
      for (const other of rects) {
        if (!overlap(rect, other)) continue;
        rect = union(rect, other);
        merged = rects.delete(other);
      }
    }
    rects.add(rect);
  }
  return [...rects].map((rect) => ({
    rect,
    members: items.filter((item) => overlap(item.rect, rect)),
  }));
}
