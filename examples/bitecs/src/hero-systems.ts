import { addComponent, hasComponent, Not, query, removeComponent, removeEntity } from 'bitecs';
import { clamp, type Stick } from 'example-kit';
import { type Arena, HEARTS } from './arena';
import {
  ChildOf,
  Dead,
  get,
  give,
  HEIGHT,
  Heart,
  Hero,
  Position,
  Slime,
  SpecialMoveActive,
  Sprite,
  spawn,
  WIDTH,
  Wisp,
} from './components';
import { burst, slimesNear } from './slime-systems';

const NOVA_FRAMES = 36;
const RECHARGE_FRAMES = 170;

/** Strolls in a figure of eight. It never dodges, so sooner or later it loses. */
export function autopilot(world: Arena): Stick {
  const { x, y } = get(Position, world.hero);
  const time = world.frame / 70;
  return {
    x: clamp((WIDTH / 2 + Math.sin(time) * 170 - x) / 30, -1, 1),
    y: clamp((HEIGHT / 2 + Math.sin(time * 2) * 70 - y) / 30, -1, 1),
    action: slimesNear(world, 115).length >= 2,
  };
}

export function steerHero(world: Arena, stick: Stick): void {
  for (const eid of query(world, [Hero, Not(Dead)])) {
    const [hero, position] = [get(Hero, eid), get(Position, eid)];
    const pace = 3.4 / Math.max(1, Math.hypot(stick.x, stick.y));
    position.x = clamp(position.x + stick.x * pace, 40, WIDTH - 40);
    position.y = clamp(position.y + stick.y * pace, 40, HEIGHT - 40);
    if (--hero.recharge > 0 || !stick.action) continue;
    hero.recharge = RECHARGE_FRAMES;
    const nova = spawn(world, 'nova', { x: 0, y: 0 }, 0, [110, 225, 255]);
    addComponent(world, nova, ChildOf(eid));
    give(world, eid, SpecialMoveActive, { age: 0, nova });
  }
}

export function growNova(world: Arena): void {
  for (const eid of query(world, [SpecialMoveActive])) {
    const move = get(SpecialMoveActive, eid);
    const progress = move.age++ / NOVA_FRAMES;
    const size = 300 - 170 * (1 - progress) ** 2;
    const opacity = 1 - progress ** 4;
    Object.assign(get(Sprite, move.nova), { width: size, height: size, opacity });
    for (const slime of slimesNear(world, size / 2 - 10)) {
      burst(world, slime);
      removeEntity(world, slime);
    }
    if (progress < 1) continue;
    removeEntity(world, move.nova);
    removeComponent(world, eid, SpecialMoveActive);
  }
}

export function hurtHero(world: Arena): void {
  for (const eid of query(world, [Hero, Not(Dead)])) {
    const hero = get(Hero, eid);
    if (--hero.safeFor > 0 || slimesNear(world, 38).length === 0) continue;
    hero.safeFor = 36;
    if (--hero.hearts > 0) continue;
    burst(world, eid, 40);
    give(world, eid, Dead, { age: 0 });
  }
}

export function reviveHero(world: Arena): void {
  for (const eid of query(world, [Hero, Dead])) {
    if (++get(Dead, eid).age < 90) continue;
    for (const slime of [...query(world, [Slime])]) removeEntity(world, slime);
    Hero[eid] = { hearts: HEARTS, safeFor: 0, recharge: 0 };
    world.roundStart = world.frame;
    removeComponent(world, eid, Dead);
  }
}

/** Shows the hero's state: hearts, a fade after a hit, and wisps that dim while recharging. */
export function showHero(world: Arena): void {
  const { hearts, safeFor, recharge } = get(Hero, world.hero);
  const alive = Number(!hasComponent(world, world.hero, Dead));
  get(Sprite, world.hero).opacity = alive * (safeFor > 24 ? 0.5 : 1);
  for (const eid of query(world, [Heart])) {
    get(Sprite, eid).opacity = get(Heart, eid).index < hearts ? 1 : 0.18;
  }
  for (const eid of query(world, [Wisp])) {
    const angle = world.frame / 14 + get(Wisp, eid).phase;
    Position[eid] = { x: Math.cos(angle) * 44, y: Math.sin(angle) * 22 + 8 };
    get(Sprite, eid).opacity = alive * (recharge > 0 ? 0.35 : 1);
  }
}
