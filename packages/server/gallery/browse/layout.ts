import type { Size } from '../size';

const MARGIN = 24;
const GAP = 18;
const LEAST_WIDTH = 240;
const CAPTION = 53;

/** Cards are all one size, so the place of any follows from its index without measuring. */
export interface Layout {
  columns: number;
  /** How many cards a page key moves by. */
  page: number;
  height: number;
  boxOf(index: number): Size & { left: number; top: number };
  /** The indices in view at a scroll position, and a row to each side. */
  near(scrollTop: number): number[];
}

export function layOut(view: Size, count: number): Layout {
  const room = Math.max(view.width - 2 * MARGIN, 0) + GAP;
  const columns = Math.max(Math.floor(room / (LEAST_WIDTH + GAP)), 1);
  const width = Math.floor(room / columns) - GAP;
  const height = Math.round((width * 9) / 16) + CAPTION;
  const pitch = height + GAP;
  return {
    columns,
    page: columns * Math.max(Math.floor(view.height / pitch), 1),
    height: Math.ceil(count / columns) * pitch + 2 * MARGIN - GAP,
    boxOf: (index) => ({
      left: MARGIN + (index % columns) * (width + GAP),
      top: MARGIN + Math.floor(index / columns) * pitch,
      width,
      height,
    }),
    near(scrollTop) {
      const first = Math.max(Math.floor(scrollTop / pitch) - 1, 0) * columns;
      const end = Math.min((Math.ceil((scrollTop + view.height) / pitch) + 1) * columns, count);
      return Array.from({ length: end - first }, (_, offset) => first + offset);
    },
  };
}
