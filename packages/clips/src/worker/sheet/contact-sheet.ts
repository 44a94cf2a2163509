import type { Pixels } from 'ringshot';
import type { Cell } from '../../align';
import { LABEL, sheetGrid } from '../../sheet-grid';
import { blank, blend, type Color, fill } from '../draw';
import { drawNumber } from './digits';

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
