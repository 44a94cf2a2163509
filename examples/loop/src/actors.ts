import { type Flight, RING_RADIUS, RINGS_PER_LAP } from './flight';
import { oval, type Pen, pill, polygon } from './shapes';

const TEAL = '#19c2b4';
const CREAM = '#fff6e3';
const INK = '#22204a';

export function drawPlane(pen: Pen, { plane, frame }: Flight): void {
  pen.save();
  pen.translate(plane.x, plane.y);
  pen.rotate(plane.angle);
  const flutter = Math.sin(frame * 0.6) * 3;
  polygon(pen, '#ff5d5d', [-12, -14, -26, -19 - flutter, -40, -17 + flutter, -26, -13, -12, -9]);
  oval(pen, '#ffd2a8', -9, -17, 7);
  oval(pen, '#6b3f35', -11, -20, 7, 5.5);
  oval(pen, '#bdf3ff', -4, -18, 3);
  polygon(pen, CREAM, [-58, 0, -61, -25, -51, -25, -36, -4]);
  polygon(pen, INK, [12, 12, 21, 25, 24, 25, 30, 12]);
  oval(pen, INK, 22, 25, 6.5);
  oval(pen, CREAM, 22, 25, 2.5);
  polygon(pen, TEAL, [-58, -6, -16, -12, 36, -13, 36, 14, -8, 14, -58, 1]);
  polygon(pen, '#0f8f96', [-58, -1, 36, 5, 36, 14, -8, 14, -58, 1]);
  pill(pen, '#ffc44d', 40, 0.5, 19, 27);
  oval(pen, CREAM, -26, -2, 5.5);
  oval(pen, '#ff5d5d', -26, -2, 3);
  for (const x of [4, 27]) polygon(pen, INK, [x, -26, x + 2, -26, x - 2, 10, x - 4, 10]);
  pill(pen, CREAM, 15, -27, 50, 7);
  pill(pen, CREAM, 9, 10, 46, 7);
  pill(pen, CREAM, -50, -2, 22, 4);
  oval(pen, '#fff6e34d', 54, 0, 4, 27);
  oval(pen, CREAM, 54, 0, 2, 6 + Math.abs(Math.sin(frame * 0.9)) * 20);
  oval(pen, '#ff5d5d', 53, 0, 5.5, 4.5);
  pen.restore();
}

/** The plane flies between the two halves of a ring. */
function drawRingHalves(pen: Pen, { rings }: Flight, half: 'far' | 'near'): void {
  const start = half === 'far' ? -Math.PI / 2 : Math.PI / 2;
  pen.strokeStyle = half === 'far' ? '#f0a23c' : '#ffe27a';
  for (const { x, y, passed } of rings) {
    pen.lineWidth = passed ? 3 : 7;
    pen.beginPath();
    pen.ellipse(x, y, 17, RING_RADIUS, 0, start, start + Math.PI);
    pen.stroke();
  }
}

function drawStorms(pen: Pen, { storms, frame }: Flight): void {
  for (const { x, y } of storms) {
    pen.save();
    pen.translate(x, y);
    const bolt = frame % 40 < 28 ? '#ffe27a' : CREAM;
    polygon(pen, bolt, [-2, 14, -12, 42, -2, 41, -8, 64, 14, 33, 4, 34, 12, 14]);
    for (const [colour, drop] of [['#8375b5', -3] as const, ['#3d3670', 0] as const]) {
      pill(pen, colour, 0, 8 + drop, 124, 32);
      oval(pen, colour, -20, -10 + drop, 26);
      oval(pen, colour, 19, -5 + drop, 21);
    }
    pen.restore();
  }
}

function drawTrail(pen: Pen, { trail, sparks }: Flight): void {
  for (const [index, { x, y }] of trail.entries()) {
    const fresh = index / trail.length;
    pen.globalAlpha = fresh * fresh * 0.4;
    oval(pen, CREAM, x, y, 8 - fresh * 5.5);
  }
  pen.globalAlpha = 1;
  for (const { x, y, life } of sparks) {
    const [far, near] = [life / 6, life / 22];
    polygon(pen, '#ffe9a3', [x - far, y, x, y - near, x + far, y, x, y + near]);
    polygon(pen, '#ffe9a3', [x - near, y, x, y - far, x + near, y, x, y + far]);
  }
}

/** The plane, what it meets, and the score. */
export function drawActors(pen: Pen, flight: Flight): void {
  pen.lineCap = 'round';
  drawStorms(pen, flight);
  drawRingHalves(pen, flight, 'far');
  drawTrail(pen, flight);
  drawPlane(pen, flight);
  drawRingHalves(pen, flight, 'near');
  const lit = flight.score && ((flight.score - 1) % RINGS_PER_LAP) + 1;
  for (let index = 0; index < RINGS_PER_LAP; index++) {
    oval(pen, index < lit ? '#ffe27a' : '#ffffff2e', 28 + index * 20, 28, 6);
  }
}
