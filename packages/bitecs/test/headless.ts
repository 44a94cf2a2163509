import { bitecsAdapter } from '@ringshot/bitecs';
import { IN_MEMORY } from '@ringshot/testkit/engines/shoot';
import { createScreenshots } from 'ringshot';
import { onTestFinished } from 'vitest';
import { createWorld } from './worlds';

const frame = { width: 200, height: 100, data: new Uint8Array(80_000).fill(255) };

/** A world with screenshots of a plain 200×100 frame, closed when the test ends. */
export function startGame(kind, options = {}) {
  const game = createWorld(kind);
  const { bitecs, world, components } = game;
  const adapter = bitecsAdapter({ source: () => frame, world, bitecs, ...components, ...options });
  const shots = createScreenshots(adapter, IN_MEMORY);
  const errors = [];
  shots.on('error', (error) => errors.push(error));
  onTestFinished(shots.close);

  /** Requests a crop, runs `meanwhile` and ends the frame. Gives the rectangle or the error. */
  async function crop(eid, shotOptions, meanwhile) {
    const capture = shots.captureEntity(eid, { padding: 0, ...shotOptions });
    meanwhile?.();
    adapter.system(world);
    const { shot, error } = await capture;
    return shot ? Object.values(shot.region) : `${error.code}: ${error.message}`;
  }
  return { ...game, adapter, shots, errors, crop };
}
