import * as installed from 'bitecs';
import type { Ecs } from './ecs';
import { invalidOption } from './errors';
import { type Bitecs03, world03 } from './world-0.3';
import { type Bitecs04, world04 } from './world-0.4';

/**
 * The module is only handled as a whole: naming an export that the other version lacks would be an
 * error in the user's bundler.
 */
export function openWorld(world: object, bitecs: object = installed): Ecs {
  const current = 'observe' in bitecs;
  const ecs =
    world && (current ? world04(bitecs as Bitecs04, world) : world03(bitecs as Bitecs03, world));
  if (ecs) return ecs;
  throw invalidOption(
    `world must come from createWorld() of bitecs ${current ? '0.4' : '0.3'}. If another copy of ` +
      'bitecs made it, pass that module as the option `bitecs`.',
  );
}
