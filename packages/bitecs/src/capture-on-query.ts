import type { EntityOptions, Shots } from 'ringshot';
import type { Edge } from './ecs';
import { invalidOption } from './errors';
import { openWorld } from './open-world';
import type { CameraChoice, VersionOption } from './types';

/** The options of the shots that a query triggers: those of `captureEntity`, and a few more. */
export interface TriggerOptions extends EntityOptions<CameraChoice>, VersionOption {
  /** Gives further options for each entity, at the end of the frame; or false, for no shot. */
  each?: (eid: number) => EntityOptions<CameraChoice> | false | undefined;
}

function captureOn(
  edge: Edge,
  shots: Shots<number, CameraChoice>,
  world: object,
  terms: readonly unknown[],
  options: TriggerOptions,
): () => void {
  const { bitecs, each, ...common } = options;
  if (!Array.isArray(terms) || terms.length === 0 || !terms.every(Boolean)) {
    throw invalidOption('The query must be an array of components, such as [Hero, Jumping].');
  }
  const watcher = openWorld(world, bitecs).watch(terms, edge);
  // Not in a hook of bitecs: there the entity's data is not set yet.
  const undo = [
    shots.on('frame', () => {
      for (const eid of watcher.drain()) {
        const own = each?.(eid);
        if (own !== false) shots.captureEntity(eid, { ...common, ...own });
      }
    }),
    shots.on('close', stop),
    watcher.stop,
  ];
  function stop(): void {
    for (const action of undo.splice(0)) action();
  }
  return stop;
}

/**
 * Captures each entity that comes to match a query, in the frame in which it does. Those that match
 * already are left out. Returns a function that stops it, as `shots.close()` does.
 */
export function captureOnEnter(
  shots: Shots<number, CameraChoice>,
  world: object,
  terms: readonly unknown[],
  options: TriggerOptions = {},
): () => void {
  return captureOn('enter', shots, world, terms, options);
}

/**
 * Captures each entity that stops matching a query, in the frame in which it does. One that was
 * removed is not drawn, and is left out. Returns a function that stops it, as `shots.close()` does.
 */
export function captureOnExit(
  shots: Shots<number, CameraChoice>,
  world: object,
  terms: readonly unknown[],
  options: TriggerOptions = {},
): () => void {
  return captureOn('exit', shots, world, terms, options);
}
