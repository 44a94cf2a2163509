import { cropEntity, cropRegion, type Point } from '@ringshot/projection';
import type { CurrentFrame, Rect } from '@ringshot/readback';
import type { Request } from '../1-request/request';
import type { Adapter } from '../api/adapter';
import { shotError } from '../report/errors';

export interface Place {
  rect: Rect;
  pivot?: Point;
}

/** The physical pixels of the current frame that a request is after. */
export function locate(
  { region, entity }: Request,
  frame: CurrentFrame,
  adapter: Adapter<unknown, unknown>,
): Place {
  const { width, height } = frame;
  if (!region && !entity) return { rect: { x: 0, y: 0, width, height } };

  const ratio = adapter.pixelRatio?.();
  const pixelRatio = ratio === undefined ? frame.pixelRatio() : ([ratio, ratio] as const);
  const surface = { width, height, pixelRatio };
  if (!entity) return { rect: cropRegion(region as Rect, surface) };

  const present = entity.isSame?.() ?? true;
  const placement =
    present && adapter.locate?.(entity.value, { ...surface, camera: entity.camera });
  if (placement) return cropEntity(placement, surface, entity.crop);
  throw shotError(
    'entity-gone',
    'The entity was gone when the frame was drawn. Remove it a frame later.',
  );
}
