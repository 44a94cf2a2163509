import { type Edges, edgesOf, intersect, overlaps, wholePixels } from './edges';
import { offScreen } from './errors';
import { pixelRatioOf } from './lens';
import type { Rect, Surface } from './types';

/**
 * The whole physical pixels that a region in CSS pixels touches, kept within the surface.
 *
 * @throws An error with the code `off-screen`, or `invalid-position` for a malformed value.
 */
export function cropRegion(region: Rect, surface: Surface): Rect {
  const [ratioX, ratioY] = pixelRatioOf(surface);
  const edges = edgesOf('region', region, ratioX, ratioY);
  const whole: Edges = [0, 0, surface.width, surface.height];
  if (overlaps(edges, whole)) return wholePixels(intersect(edges, whole));
  throw offScreen(`The region at (${region.x}, ${region.y}) is outside the frame`);
}
