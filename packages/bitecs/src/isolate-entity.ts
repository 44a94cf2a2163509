import { type Context2D, isolationHooks } from '@ringshot/draw-entity';
import type { Adapter, Camera } from 'ringshot';
import type { Ecs } from './ecs';
import { invalidOption } from './errors';
import { createFamily } from './family';
import { reader } from './read-fields';
import type { BitecsAdapterOptions, CameraChoice } from './types';

const invalid = (message: string): Error => invalidOption(`bitecsAdapter: ${message}.`);

/** The adapter's hooks that draw an entity with its descendants, if the game gave a way to. */
export function entityIsolation(
  ecs: Ecs,
  options: BitecsAdapterOptions,
  camera: (choice: CameraChoice | undefined) => Camera | undefined,
): Pick<Adapter<number, CameraChoice>, 'isolate' | 'close'> {
  for (const name of ['drawEntity', 'isolate', 'drawOrder'] as const) {
    const kind = typeof options[name];
    if (kind !== 'undefined' && kind !== 'function')
      throw invalid(`${name} must be a function, not of type ${kind}`);
  }
  const { source, drawEntity, isolate, drawOrder } = options;
  const family = createFamily(ecs, options.parent);
  const sprite = reader(ecs, 'sprite', options.sprite, ['width', 'height']);
  const box = reader(ecs, 'box', options.box, ['width', 'height', 'depth']);

  /** Those that the crop was measured by. The rest only group them, and have nothing to draw. */
  function members(eid: number): number[] {
    const shaped = family.subtree(eid).filter((member) => sprite(member) ?? box(member));
    if (drawOrder) shaped.sort((one, other) => drawOrder(one) - drawOrder(other));
    return shaped.length > 0 ? shaped : [eid];
  }

  function drawMembers(eid: number, context: Context2D): void {
    for (const member of members(eid)) {
      context.save();
      drawEntity?.(member, context);
      context.restore();
    }
  }

  return isolationHooks<number, CameraChoice>(
    {
      source,
      camera,
      drawEntity: drawEntity && drawMembers,
      isolate: isolate && ((eid, view) => isolate(members(eid), view)),
    },
    invalid,
  );
}
