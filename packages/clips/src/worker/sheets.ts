import type { Pixels } from 'ringshot';
import type { Clip } from '../describe-clip';
import { LABEL, sheetGrid } from '../sheet-grid';
import type { Cell } from './align';
import { drawNumber } from './digits';
import { blank, blend, type Color, copy, fill } from './draw';

const PAPER: Color = [22, 24, 29];
const BACKDROP: Color = [52, 56, 66];
const INK: Color = [235, 237, 242];
const LABEL_TOP = 5;

export function contactSheet(cell: Cell, numbers: number[]): Pixels {
  const grid = sheetGrid('contact-sheet', cell, cell.placed.length);
  const sheet = blank(grid);
  const { width, height } = cell;
  fill(sheet, { x: 0, y: 0, width: grid.width, height: grid.height }, PAPER);
  for (const [index, frame] of cell.placed.entries()) {
    const [x, y] = grid.corner(index);
    fill(sheet, { x, y, width, height }, BACKDROP);
    blend(sheet, frame.pixels, x + frame.x, y + frame.y);
    drawNumber(
      sheet,
      numbers[index] as number,
      x,
      y + height + LABEL_TOP,
      Math.max(width, LABEL.width),
      INK,
    );
  }
  return sheet;
}

/**
 * The picture, and its atlas in the TexturePacker hash format. Whoever saves it sets `meta.image`.
 */
export function spriteSheet(
  cell: Cell,
  name: string,
  durations: number[],
): { sheet: Pixels; atlas: Clip['atlas'] } {
  const grid = sheetGrid('sprite-sheet', cell, cell.placed.length);
  const sheet = blank(grid);
  const size = { w: cell.width, h: cell.height };
  const pivot = { x: cell.pivot.x / cell.width, y: cell.pivot.y / cell.height };
  const entries = cell.placed.map((frame, index): [string, object] => {
    const [x, y] = grid.corner(index);
    copy(sheet, frame.pixels, x + frame.x, y + frame.y);
    const entry = {
      frame: { x, y, ...size },
      rotated: false,
      trimmed: false,
      spriteSourceSize: { x: 0, y: 0, ...size },
      sourceSize: size,
      // TexturePacker calls it the pivot; PixiJS reads it as the anchor.
      pivot,
      anchor: pivot,
      duration: durations[index],
    };
    return [`${name}_${String(index).padStart(4, '0')}`, entry];
  });
  const atlas = {
    frames: Object.fromEntries(entries),
    animations: { [name]: entries.map(([frameName]) => frameName) },
    meta: {
      app: 'ringshot',
      format: 'RGBA8888',
      size: { w: grid.width, h: grid.height },
      scale: '1',
    },
  };
  return { sheet, atlas };
}
