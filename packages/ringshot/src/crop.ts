import { type Config, settingsFor } from '@ringshot/config/object';
import type { CurrentFrame, Rect } from '@ringshot/readback';
import type { Adapter } from './api/adapter';
import { locate, type Place } from './requests/locate';
import type { Request } from './requests/queue';
import type { Encoding, Order, ShotMetadata } from './worker/jobs';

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

export function encodingFor(metadata: ShotMetadata, config: Config): Encoding {
  return { metadata, settings: settingsFor(config, metadata.key), burnIn: config.burnIn };
}

/** What the worker is to make of `crop`, out of a copy of `copied`. */
export function orderFor(
  { rect, metadata, skipEmpty, request }: Crop,
  copied: Rect,
  config: Config,
): Order {
  return {
    rect: { ...rect, x: rect.x - copied.x, y: rect.y - copied.y },
    skipEmpty,
    scale: request.scale,
    encoding: metadata && encodingFor(metadata, config),
  };
}
