import { addComponent, createWorld, type World } from 'bitecs';
import { type Random, seededRandom } from 'example-kit';
import { ChildOf, give, HEIGHT, Heart, Hero, spawn, WIDTH, Wisp } from './components';

export const HEARTS = 3;

export type Arena = World<{ random: Random; hero: number; frame: number; roundStart: number }>;

/** A world with the hero, the wisps that circle the hero, and a row of hearts. */
export function createArena(seed: number): Arena {
  const world = createWorld({ random: seededRandom(seed), hero: 0, frame: 0, roundStart: 0 });
  world.hero = spawn(world, 'hero', { x: WIDTH / 2, y: HEIGHT / 2 }, 84, [64, 120, 255]);
  give(world, world.hero, Hero, { hearts: HEARTS, safeFor: 0, recharge: 0 });
  for (const phase of [0, Math.PI]) {
    const wisp = spawn(world, 'wisp', { x: 0, y: 0 }, 36, [255, 214, 120]);
    give(world, wisp, Wisp, { phase });
    addComponent(world, wisp, ChildOf(world.hero));
  }
  for (let index = 0; index < HEARTS; index++) {
    const heart = spawn(world, 'heart', { x: 32 + index * 34, y: 32 }, 34, [255, 92, 122]);
    give(world, heart, Heart, { index });
  }
  return world;
}
