import { addComponent, addEntity, createRelation, type World, withAutoRemoveSubject } from 'bitecs';

export const WIDTH = 960;
export const HEIGHT = 540;

export interface Vector {
  x: number;
  y: number;
}

/** What the shader can draw, from back to front, which is the order of its `switch`. */
export const SHAPES = ['nova', 'slime', 'spark', 'wisp', 'hero', 'heart'] as const;

export interface Look {
  shape: (typeof SHAPES)[number];
  width: number;
  height: number;
  colour: readonly [red: number, green: number, blue: number];
  opacity: number;
}

/** Relative to the parent, for an entity that has one. */
export const Position: Vector[] = [];
export const Velocity: Vector[] = [];
export const Sprite: Look[] = [];
export const Hero: { hearts: number; safeFor: number; recharge: number }[] = [];
export const SpecialMoveActive: { age: number; nova: number }[] = [];
export const Dead: { age: number }[] = [];
export const Slime: { speed: number }[] = [];
export const Heart: { index: number }[] = [];
export const Wisp: { phase: number }[] = [];
export const Spark: { life: number }[] = [];
export const ChildOf = createRelation(withAutoRemoveSubject);

/** The value of a component that the entity is known to have. */
export function get<Value>(component: Value[], eid: number): Value {
  return component[eid] as Value;
}

export function give<Value>(world: World, eid: number, component: Value[], value: Value): void {
  component[eid] = value;
  addComponent(world, eid, component);
}

/** Adds an entity that can be seen. */
export function spawn(
  world: World,
  shape: Look['shape'],
  { x, y }: Vector,
  size: number,
  colour: Look['colour'],
): number {
  const eid = addEntity(world);
  give(world, eid, Position, { x, y });
  give(world, eid, Sprite, { shape, width: size, height: size, colour, opacity: 1 });
  return eid;
}
