import type { CurrentFrame } from '@ringshot/readback';
import type { Adapter } from './api/adapter';
import { locate, type Place } from './requests/locate';
import type { Request } from './requests/queue';
import type { ShotMetadata } from './worker/jobs';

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
  /** If it is fully transparent, it counts as a frame that the game skipped. */
  skipEmpty: boolean;
  /** No later frame can serve the request. */
  lastChance: boolean;
}

export function planCrop(
  request: Request,
  frame: CurrentFrame,
  adapter: Adapter<unknown, unknown>,
  moment: Moment,
): Crop {
  const place = locate(request, frame, adapter);
  const { label, ifEmpty, watching } = request;
  const cropped = request.region ?? request.entity;
  // An empty part says little about the rest, except while the game has yet to start.
  const skipEmpty = !moment.drawn && ifEmpty !== 'keep' && (!cropped || !!watching);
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
