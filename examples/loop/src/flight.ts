import { clamp, createSignal, type Signal, type Stick, seededRandom } from 'example-kit';

/** The world's size. It is scaled to fit the canvas. */
export const WIDTH = 960;
export const HEIGHT = 540;
export const RING_RADIUS = 46;
export const RINGS_PER_LAP = 8;
export const SPEED = 5;
const STUNT_FRAMES = 48;

export interface Thing {
  x: number;
  y: number;
}

export interface Plane extends Thing {
  angle: number;
  width: number;
  height: number;
}

/** The state and rules of the game: fly through the rings, and keep out of the storms. */
export interface Flight {
  frame: number;
  score: number;
  plane: Plane;
  rings: (Thing & { passed: boolean })[];
  storms: (Thing & { struck: boolean })[];
  sparks: (Thing & { dx: number; dy: number; life: number })[];
  trail: Thing[];
  ringPassed: Signal;
  stormHit: Signal;
  /** Every third ring earns a loop. This fires as the plane climbs into it. */
  stunt: Signal;
  /** Advances one frame. Without a stick, the plane flies itself. */
  step(stick?: Stick): void;
}

export function createFlight(seed: number): Flight {
  const random = seededRandom(seed);
  const plane: Plane = { x: 300, y: 250, angle: 0, width: 124, height: 64 };
  let sink = 0;
  let stuntLeft = 0;

  function addRing(x: number): void {
    const y = random(130, 330);
    flight.rings.push({ x, y, passed: false });
    if (random(0, 1) > 0.4) return;
    flight.storms.push({ x: x + 60, y: y + (y > 230 ? -165 : 165), struck: false });
  }

  function autopilot(): Stick {
    const next = flight.rings.find((ring) => ring.x > plane.x);
    return { x: 0, y: clamp(((next?.y ?? 250) - plane.y - sink * 9) / 40, -1, 1) };
  }

  function fly(stick: Stick): void {
    sink += (stick.y * 5 - sink) * 0.09;
    plane.x = clamp(plane.x + stick.x * 3, 90, 600);
    plane.y = clamp(plane.y + sink, 50, 430);
    if (stuntLeft > 0) stuntLeft--;
    plane.angle = sink * 0.1 + (stuntLeft / STUNT_FRAMES) * Math.PI * 2;
    if (stuntLeft === STUNT_FRAMES - 4) flight.stunt.emit();
    const [x, y] = [plane.x - Math.cos(plane.angle) * 54, plane.y - Math.sin(plane.angle) * 54];
    flight.trail.push({ x, y });
  }

  function scroll<T extends Thing>(things: T[]): T[] {
    for (const thing of things) thing.x -= SPEED;
    return things.filter((thing) => thing.x > -100);
  }

  function passRings(): void {
    for (const ring of flight.rings) {
      const missed = Math.abs(ring.x - plane.x) > 8 || Math.abs(ring.y - plane.y) > RING_RADIUS;
      if (ring.passed || missed) continue;
      ring.passed = true;
      for (let count = 0; count < 22; count++) {
        const [dx, dy] = [random(0, 8), random(-4, 4)];
        flight.sparks.push({ x: ring.x + dx * 4, y: ring.y + dy * 12, dx, dy, life: 40 });
      }
      if (++flight.score % 3 === 0) stuntLeft = STUNT_FRAMES;
      flight.ringPassed.emit();
    }
  }

  function hitStorms(): void {
    for (const storm of flight.storms) {
      if (storm.struck || Math.hypot(storm.x - plane.x, storm.y - plane.y) > 70) continue;
      storm.struck = true;
      flight.stormHit.emit();
      flight.score = 0;
      sink = 12;
    }
  }

  const flight: Flight = {
    frame: 0,
    score: 0,
    plane,
    rings: [],
    storms: [],
    sparks: [],
    trail: [],
    ringPassed: createSignal(),
    stormHit: createSignal(),
    stunt: createSignal(),
    step(stick = autopilot()) {
      if (++flight.frame % 56 === 0) addRing(1100);
      flight.rings = scroll(flight.rings);
      flight.storms = scroll(flight.storms);
      flight.trail = scroll(flight.trail);
      flight.sparks = scroll(flight.sparks).filter((spark) => --spark.life > 0);
      for (const spark of flight.sparks) {
        spark.x += spark.dx;
        spark.y += (spark.dy * spark.life) / 40;
      }
      fly(stick);
      passRings();
      hitStorms();
    },
  };
  for (const x of [540, 820, 1100]) addRing(x);
  return flight;
}
