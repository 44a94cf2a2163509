import { seededRandom } from 'example-kit';
import { HEIGHT, WIDTH } from './flight';
import { fade, oval, type Pen, pill, polygon } from './shapes';

const SHORE = 440;
const SUN = { x: 680, y: 275 };

/** Calls `draw` for each place of an endless row that is in view, with that place's own dice. */
function eachInRow(
  offset: number,
  spacing: number,
  salt: number,
  draw: (x: number, random: (min: number, max: number) => number) => void,
): void {
  const first = Math.floor(offset / spacing) - 1;
  for (let index = first; index * spacing - offset < WIDTH + spacing * 2; index++) {
    draw(index * spacing - offset, seededRandom(index * 7919 + salt * 104_729));
  }
}

function drawSky(pen: Pen, distance: number): void {
  pen.fillStyle = fade(pen, 0, 400, '#232459', '#5b3f87', '#c4608c', '#fb9a7c', '#ffd9a0');
  pen.fillRect(0, 0, WIDTH, SHORE);
  eachInRow(distance * 0.005, 16, 1, (x, random) => {
    const y = random(4, 170);
    pen.globalAlpha = 0.9 - y / 190;
    oval(pen, '#fff4e2', x, y, random(0.5, 1.4));
  });
  pen.globalAlpha = 1;
  for (const radius of [168, 126, 94]) oval(pen, '#ffe3b01c', SUN.x, SUN.y, radius);
  oval(pen, '#fff1c9', SUN.x, SUN.y, 68);
  eachInRow(distance * 0.08, 210, 2, (x, random) => {
    const [y, width] = [random(110, 280), random(110, 200)];
    pill(pen, '#ffd0bd4d', x, y, width, 13);
    pill(pen, '#ffd0bd33', x + random(-50, 50), y - 13, width * 0.6, 13);
  });
}

/** Peaks between the rows `top` and `foot`, each with its side away from the sun in shade. */
function drawRange(pen: Pen, offset: number, top: number, spacing: number, tones: string[]): void {
  const [lit = '', shade = '', mist = ''] = tones;
  const litPaint = fade(pen, top, SHORE + 20, lit, mist);
  const shadePaint = fade(pen, top, SHORE + 20, shade, mist);
  eachInRow(offset, spacing, top, (at, random) => {
    const [x, y] = [at + random(-20, 20), top + random(0, (SHORE - top) * 0.45)];
    const tall = SHORE - y;
    const left = [x - tall * 1.35, SHORE, x - tall * 0.5, y + tall * random(0.32, 0.48), x, y];
    const right = [x + tall * 0.45, y + tall * random(0.3, 0.45), x + tall * 1.35, SHORE];
    const crest = [x - tall * 0.1, y + tall * 0.3, x + tall * 0.08, y + tall * 0.5];
    polygon(pen, litPaint, [...left, ...right]);
    polygon(pen, shadePaint, [...left, ...crest, x - tall * 0.15, SHORE]);
  });
}

function drawPine(pen: Pen, colour: string, x: number, foot: number, tall: number): void {
  for (const tier of [0, 1, 2]) {
    const [base, half] = [foot - tall * tier * 0.26, tall * (0.26 - tier * 0.06)];
    polygon(pen, colour, [x - half, base, x, base - tall * 0.48, x + half, base]);
  }
}

function drawLake(pen: Pen, distance: number): void {
  pen.fillStyle = fade(pen, SHORE, HEIGHT, '#f0998a', '#9b5690', '#40336f');
  pen.fillRect(0, SHORE, WIDTH, HEIGHT - SHORE);
  for (let row = 0; row < 9; row++) {
    const sway = Math.sin(distance * 0.008 + row * 2.1);
    pen.globalAlpha = 0.85 - row * 0.08;
    pill(pen, '#fff1c9', SUN.x + sway * 14, SHORE + 12 + row * 9, 130 - row * 9 + sway * 22, 3);
  }
  pen.globalAlpha = 1;
  eachInRow(distance * 0.6, 70, 3, (x, random) => {
    pill(pen, '#ffd9c833', x, random(SHORE + 12, HEIGHT - 20), random(20, 64), 2);
  });
}

/** Everything behind the plane, after it has flown `distance`. */
export function drawScenery(pen: Pen, distance: number): void {
  drawSky(pen, distance);
  drawRange(pen, distance * 0.05, 262, 190, ['#d9809a', '#a9628f', '#fbb596']);
  drawRange(pen, distance * 0.14, 335, 125, ['#8f5189', '#67407c', '#d98590']);
  drawLake(pen, distance);
  eachInRow(distance * 0.35, 13, 4, (x, random) => {
    drawPine(pen, '#47316b', x, SHORE + 2, random(14, 38));
  });
  pen.fillRect(0, SHORE, WIDTH, 4);
  eachInRow(distance * 1.1, 420, 5, (x, random) => {
    oval(pen, '#1b1840', x, HEIGHT + 12, 170, 34);
    for (let at = -110; at <= 110; at += 32) {
      drawPine(pen, '#1b1840', x + at, HEIGHT - 6, random(85, 135) - Math.abs(at) * 0.5);
    }
  });
}
