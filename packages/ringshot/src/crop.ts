import type { CurrentFrame } from '@ringshot/readback';
import type { Adapter } from './api/adapter';
import { locate, type Place } from './requests/locate';
import type { Request } from './requests/queue';
import type { Order, ShotMetadata } from './worker/jobs';

/** The end of one frame. */
export interface Moment {
  frame: number;
  timestamp: number;
  /** Whether the game said that it drew. In automatic timing nobody knows. */
  drawn: boolean;
}

/** One request's part of one frame. */
export interface Crop extends Place {
  request: Request;
  moment: Moment;
  /** Absent for a grab. */
  metadata: ShotMetadata | undefined;
  skipEmpty: Order['skipEmpty'];
  /** No later frame can serve the request. */
  lastChance: boolean;
}

/** Which empty pictures count as a frame that the game did not draw. */
function emptyToSkip(
  request: Request,
  { redraw }: Adapter<unknown, unknown>,
  { drawn, frame }: Moment,
): Order['skipEmpty'] {
  const { ifEmpty, region, entity, early, retried } = request;
  if (drawn || ifEmpty === 'keep') return undefined;
  // A redraw may have put its drawing off until the next animation frame.
  const redrawPending = redraw && !retried && ifEmpty === 'wait';
  if (redrawPending || request.idleFrame === frame) return 'any';
  // An empty part says little about the rest, except while the game has yet to start.
  return early || !(region ?? entity) ? 'transparent' : undefined;
}

export function planCrop(
  request: Request,
  frame: CurrentFrame,
  adapter: Adapter<unknown, unknown>,
  moment: Moment,
): Crop {
  const place = locate(request, frame, adapter);
  const { label, ifEmpty } = request;
  const cropped = request.region ?? request.entity;
  const skipEmpty = emptyToSkip(request, adapter, moment);
  const metadata = label && {
    ...label,
    frame: moment.frame,
    timestamp: moment.timestamp,
    ...(cropped && { region: place.rect }),
  };
  return {
    ...place,
    request,
    moment,
    metadata,
    skipEmpty,
    lastChance: !skipEmpty || ifEmpty === 'fail',
  };
}
