import type { Stick } from 'example-kit';
import type { Arena } from './arena';
import { autopilot, growNova, hurtHero, reviveHero, showHero, steerHero } from './hero-systems';
import { moveSlimes, moveSparks, spawnSlimes } from './slime-systems';

export { type Arena, createArena } from './arena';
export * from './components';
export { createRenderer } from './renderer';

const SYSTEMS = [spawnSlimes, moveSlimes, growNova, hurtHero, moveSparks, reviveHero, showHero];

/** Advances one frame. Without a stick, the hero plays by itself. */
export function step(world: Arena, stick: Stick = autopilot(world)): void {
  world.frame++;
  steerHero(world, stick);
  for (const system of SYSTEMS) system(world);
}
