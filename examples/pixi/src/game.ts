import {
  clamp,
  createSignal,
  type Signal,
  type Stick,
  seededRandom,
  turnBetween,
} from 'example-kit';
import type { Container } from 'pixi.js';
import { buildBed, buildFood, buildKoi, buildLily, buildRipple } from './art';

export const WIDTH = 960;
export const HEIGHT = 540;

export interface Game {
  koi: Container;
  /** Gives the number of bites so far. */
  fed: Signal<number>;
  /** Advances one frame. Without a stick, the koi finds its own food. */
  step(stick?: Stick): void;
}

export function createGame(stage: Container, seed: number): Game {
  const random = seededRandom(seed);
  const { body: koi, joints } = buildKoi();
  const food = [buildFood(), buildFood(), buildFood(), buildFood()];
  const ripple = buildRipple();
  const lilies = Array.from({ length: 15 }, (_, index) => {
    const lily = buildLily(random(30, 58), index % 3 === 0);
    const angle = (index / 15) * Math.PI * 2 + random(-0.15, 0.15);
    const [across, down] = [
      Math.cos(angle) * random(0.42, 0.5),
      Math.sin(angle) * random(0.42, 0.5),
    ];
    lily.position.set(WIDTH * (0.5 + across), HEIGHT * (0.5 + down));
    lily.rotation = random(0, 6);
    return lily;
  });
  const fed = createSignal<number>();
  let [frame, score, bend] = [0, 0, 0];

  const gap = ({ x, y }: Container): number => Math.hypot(x - koi.x, y - koi.y);

  function scatter(bite: Container): void {
    do bite.position.set(random(190, WIDTH - 190), random(130, HEIGHT - 130));
    while (gap(bite) < 190);
  }

  function autopilot(): Stick {
    const nearest = food.reduce((a, b) => (gap(a) < gap(b) ? a : b));
    return { x: nearest.x - koi.x, y: nearest.y - koi.y };
  }

  function swim({ x, y }: Stick): void {
    const wish = x || y ? turnBetween(koi.rotation, Math.atan2(y, x)) : 0;
    const turn = clamp(wish, -0.06, 0.06);
    const speed = 3.4 - Math.min(Math.abs(wish), 1) * 1.6;
    koi.rotation += turn;
    koi.x = clamp(koi.x + Math.cos(koi.rotation) * speed, 30, WIDTH - 30);
    koi.y = clamp(koi.y + Math.sin(koi.rotation) * speed, 30, HEIGHT - 30);
    bend += (turn * -3 - bend) * 0.1;
    for (const [index, joint] of joints.entries()) {
      joint.rotation = index && bend + Math.sin(frame / 6 - index * 0.7) * 0.12;
    }
  }

  function step(stick = autopilot()): void {
    frame++;
    swim(stick);
    ripple.alpha *= 0.94;
    for (const [index, lily] of lilies.entries())
      lily.rotation += Math.sin(frame / 60 + index) / 600;
    for (const bite of food.filter((bite) => gap(bite) < 28)) {
      ripple.position.copyFrom(bite.position);
      ripple.alpha = 0.8;
      scatter(bite);
      fed.emit(++score);
    }
    ripple.scale.set(1.5 - ripple.alpha * 1.2);
  }

  koi.position.set(WIDTH / 2, HEIGHT / 2);
  ripple.alpha = 0;
  for (const bite of food) scatter(bite);
  stage.addChild(buildBed(WIDTH, HEIGHT, random), koi, ripple, ...food, ...lilies);
  return { koi, fed, step };
}
