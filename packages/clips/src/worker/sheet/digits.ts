import type { Pixels } from 'ringshot';
import { type Color, fill } from '../draw';

// Seven rows of five dots for each digit, a row to a number, the leftmost dot in the highest bit.
const DIGITS = [
  [14, 17, 19, 21, 25, 17, 14],
  [4, 12, 4, 4, 4, 4, 14],
  [14, 17, 1, 2, 4, 8, 31],
  [30, 1, 1, 14, 1, 1, 30],
  [2, 6, 10, 18, 31, 2, 2],
  [31, 16, 30, 1, 1, 17, 14],
  [6, 8, 16, 30, 17, 17, 14],
  [31, 1, 2, 4, 8, 8, 8],
  [14, 17, 17, 14, 17, 17, 14],
  [14, 17, 17, 15, 1, 2, 12],
];
const ADVANCE = 6;

/** Writes a whole number with no font, at double size if that fits in `room` pixels. */
export function drawNumber(
  target: Pixels,
  value: number,
  x: number,
  y: number,
  room: number,
  color: Color,
): void {
  const digits = [...String(value)].slice(-Math.floor(room / ADVANCE));
  const dot = digits.length * ADVANCE * 2 <= room ? 2 : 1;
  for (const [place, digit] of digits.entries()) {
    for (const [row, bits] of (DIGITS[Number(digit)] ?? []).entries()) {
      for (let column = 0; column < 5; column++) {
        if (!(bits & (16 >> column))) continue;
        fill(
          target,
          { x: x + (place * ADVANCE + column) * dot, y: y + row * dot, width: dot, height: dot },
          color,
        );
      }
    }
  }
}
