import { bitecsAdapter } from '@ringshot/bitecs';
import { captureSequence } from '@ringshot/clips';
import { observe, onAdd } from 'bitecs';
import {
  type Arena,
  ChildOf,
  Hero,
  Position,
  SpecialMoveActive,
  Sprite,
} from 'example-bitecs/game';
import { createScreenshots, type Shots } from 'ringshot';

/** With no canvas, the source is the device and its render target. */
export function addScreenshots(world: Arena, device: GPUDevice, target: GPUTexture): Shots<number> {
  const source = { device, texture: () => target };
  const shots = createScreenshots(
    bitecsAdapter({ source, world, position: Position, sprite: Sprite, parent: ChildOf }),
  );

  observe(world, onAdd(Hero, SpecialMoveActive), (entity) => {
    shots.capture('arena', 'nova');
    shots.captureEntity(entity, 'hero', 'nova');
    captureSequence(shots, { entity, every: 6, count: 6, key: 'nova', output: 'contact-sheet' });
  });
  return shots;
}
