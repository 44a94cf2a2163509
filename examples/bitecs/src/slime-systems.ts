import { query, removeEntity } from 'bitecs';
import type { Arena } from './arena';
import {
  get,
  give,
  HEIGHT,
  type Look,
  Position,
  Slime,
  Spark,
  Sprite,
  spawn,
  type Vector,
  Velocity,
  WIDTH,
} from './components';

const COLOURS: Look['colour'][] = [
  [126, 226, 122],
  [255, 128, 170],
  [255, 176, 84],
];

const distance = (a: Vector, b: Vector): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Moves `from` by `step` in the direction of `to`. */
function approach(from: Vector, to: Vector, step: number): void {
  const share = step / (distance(from, to) || 1);
  from.x += (to.x - from.x) * share;
  from.y += (to.y - from.y) * share;
}

export function slimesNear(world: Arena, reach: number): number[] {
  const hero = get(Position, world.hero);
  return [...query(world, [Slime])].filter((eid) => distance(get(Position, eid), hero) < reach);
}

/** A round opens with slimes in view; later ones come from outside, ever faster. */
export function spawnSlimes(world: Arena): void {
  const { random } = world;
  const age = world.frame - world.roundStart;
  const opening = age === 1;
  const due = age % 24 === 0 && query(world, [Slime]).length < 40;
  for (let count = opening ? 9 : Number(due); count > 0; count--) {
    const angle = random(0, Math.PI * 2);
    const reach = opening ? random(0.3, 0.55) : 0.74;
    const x = WIDTH * (0.5 + Math.cos(angle) * reach);
    const y = HEIGHT * (0.5 + Math.sin(angle) * reach);
    const colour = COLOURS[Math.floor(random(0, COLOURS.length))] as Look['colour'];
    const eid = spawn(world, 'slime', { x, y }, random(46, 64), colour);
    give(world, eid, Slime, { speed: random(1.2, 2) + Math.min(age / 600, 1) });
  }
}

export function moveSlimes(world: Arena): void {
  const slimes = query(world, [Slime]);
  for (const eid of slimes) {
    const [position, sprite] = [get(Position, eid), get(Sprite, eid)];
    const hop = Math.sin(world.frame / 5 + eid);
    approach(position, get(Position, world.hero), get(Slime, eid).speed * (1 + hop * 0.6));
    sprite.height = sprite.width * (1 + hop * 0.1);
    for (const other of slimes) {
      const neighbour = get(Position, other);
      if (other !== eid && distance(position, neighbour) < 40) approach(position, neighbour, -1.5);
    }
  }
}

/** Scatters sparks of the entity's colour. */
export function burst(world: Arena, eid: number, count = 12): void {
  const { random } = world;
  for (let made = 0; made < count; made++) {
    const spark = spawn(world, 'spark', get(Position, eid), random(8, 18), get(Sprite, eid).colour);
    const [angle, speed] = [random(0, Math.PI * 2), random(1.5, 7)];
    give(world, spark, Velocity, { x: Math.cos(angle) * speed, y: Math.sin(angle) * speed });
    give(world, spark, Spark, { life: 1 });
  }
}

export function moveSparks(world: Arena): void {
  for (const eid of [...query(world, [Spark])]) {
    const [position, velocity, spark] = [get(Position, eid), get(Velocity, eid), get(Spark, eid)];
    position.x += velocity.x * spark.life;
    position.y += velocity.y * spark.life;
    spark.life -= 1 / 32;
    get(Sprite, eid).opacity = Math.min(1, spark.life * 2);
    if (spark.life <= 0) removeEntity(world, eid);
  }
}
