import { corners } from './corners';
import { type Edges, intersect, overlaps, wholePixels } from './edges';
import { finite, offScreen } from './errors';
import { createLens, inDepthRange, pixelRatioOf } from './lens';
import { silhouette } from './silhouette';
import type { CropOptions, Placement, Point, Rect, Surface } from './types';
import { type Pair, pair, vector } from './vectors';

// Something right in front of a perspective camera has no end on the screen's plane.
const UNCUT_REACH = 2048;

/**
 * The whole physical pixels that show an entity, padded, and kept within the camera's viewport.
 * With `uncut`, it may reach up to 2,048 pixels beyond that.
 * `pivot` is where its position shows, unrounded; if that is behind the camera, the crop's centre.
 *
 * @throws An error with the code `off-screen`, or `invalid-position` for a malformed value.
 */
export function cropEntity(
  placement: Placement,
  surface: Surface,
  options: CropOptions & { uncut?: boolean } = {},
): { rect: Rect; pivot: Point } {
  const position = vector('position', placement.position);
  const padding = finite('padding', options.padding ?? 20, 'of 0 or more');
  const [ratioX, ratioY] = pixelRatioOf(surface);
  const lens = createLens(placement.camera ?? {}, surface);
  const reach = options.uncut ? UNCUT_REACH : 0;
  const shown = intersect(lens.viewport, [0, 0, surface.width, surface.height]);
  const view = shown.map((edge, i) => (i < 2 ? edge - reach : edge + reach)) as Edges;
  const origin = lens.toClip(position);
  const [x, y] = lens.toScreen(origin);

  const bounds = [placement.bounds ?? []].flat();
  const points: Pair[] = bounds.flatMap((part) => silhouette(corners(part, position), lens, view));
  if (!bounds.length && inDepthRange(lens, origin)) {
    const [width, height] = pair('fallbackSize', options.fallbackSize ?? 64);
    for (const side of [-0.5, 0.5]) {
      points.push([x + side * width * ratioX, y + side * height * ratioY]);
    }
  }
  const [left, top, right, bottom] = points.reduce<Edges>(
    (box, point) =>
      box.map((edge, i) => (i < 2 ? Math.min : Math.max)(edge, point[i % 2 ? 1 : 0])) as Edges,
    [Infinity, Infinity, -Infinity, -Infinity],
  );
  if (!overlaps([left, top, right, bottom], view) || !overlaps(view, view)) {
    const where = origin[3] > 0 ? 'outside the view' : 'behind the camera';
    throw offScreen(`The entity at (${position.slice(0, 3).join(', ')}) is ${where}`);
  }

  const padX = padding * ratioX;
  const padY = padding * ratioY;
  const rect = wholePixels(intersect([left - padX, top - padY, right + padX, bottom + padY], view));
  const centre = { x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 };
  return { rect, pivot: origin[3] > 0 ? { x, y } : centre };
}
