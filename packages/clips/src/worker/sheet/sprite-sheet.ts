import type { Pixels, Rect } from 'ringshot';
import type { Cell } from '../../align';
import { checkSheetSize, sheetGrid } from '../../sheet-grid';
import { blank, copy } from '../draw';
import { pack } from './pack';
import { trim } from './trim';

export interface SpriteSheet {
  pixels: Pixels;
  /** The size and pivot that all frames share. */
  cell: Cell;
  /** For each frame: where it is stored, and which part of the cell that is. */
  sprites: { onSheet: Rect; inCell: Rect }[];
}

/** Whole cells in rows, which also an engine that takes no atlas can cut apart. */
export function gridSheet(cell: Cell): SpriteSheet {
  const grid = sheetGrid('sprite-sheet', cell, cell.placed.length);
  const pixels = blank(grid);
  const inCell = { x: 0, y: 0, width: cell.width, height: cell.height };
  const sprites = cell.placed.map((frame, index) => {
    const [x, y] = grid.corner(index);
    copy(pixels, frame.pixels, x + frame.x, y + frame.y);
    return { onSheet: { ...inCell, x, y }, inCell };
  });
  return { pixels, cell, sprites };
}

/** Frames on transparency, trimmed to their pixels and packed closely. */
export function packedSheet(untrimmed: Cell): SpriteSheet {
  const cell = trim(untrimmed);
  const layout = pack(cell.placed.map((frame) => frame.pixels));
  checkSheetSize(layout, cell, cell.placed.length);
  const pixels = blank(layout);
  const sprites = cell.placed.map((frame, index) => {
    const [x, y] = layout.corner(index);
    const { width, height } = frame.pixels;
    copy(pixels, frame.pixels, x, y);
    return { onSheet: { x, y, width, height }, inCell: { x: frame.x, y: frame.y, width, height } };
  });
  return { pixels, cell, sprites };
}
