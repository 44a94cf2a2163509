import { bitecsAdapter, captureOnEnter } from '@ringshot/bitecs';
import { captureSequence, createReplay } from '@ringshot/clips';
import { observe, onAdd, type World } from 'bitecs';
import { createScreenshots } from 'ringshot';
import { ChildOf, Dead, Hero, Position, SpecialMoveActive, Sprite } from './components';

/** Returns the system that ends a frame. Run it last, after drawing. */
export function addScreenshots(world: World, context: GPUCanvasContext): (world: World) => World {
  const adapter = bitecsAdapter({
    source: context,
    world,
    position: Position,
    sprite: Sprite,
    parent: ChildOf,
    // World units are the canvas's own pixels, at whatever size CSS shows it.
    camera: { units: 'physical' },
  });
  const shots = createScreenshots(adapter, { hotkey: 'F9' });

  captureOnEnter(shots, world, [Hero, SpecialMoveActive], { key: 'hero', description: 'nova' });

  observe(world, onAdd(Hero, SpecialMoveActive), (entity) => {
    captureSequence(shots, { entity, every: 3, count: 12, key: 'nova', output: 'sprite-sheet' });
  });

  const replay = createReplay(shots, { every: 5, length: 24, scale: 0.5 });
  observe(world, onAdd(Hero, Dead), () => {
    replay.save({ key: 'deaths', description: 'replay', after: 6, output: 'apng' });
  });

  return adapter.system;
}
