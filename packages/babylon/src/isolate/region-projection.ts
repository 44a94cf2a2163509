import { Matrix } from '@babylonjs/core/Maths/math.vector.js';
import type { Rect } from 'ringshot';

/** The projection that fills a target with `area` of a canvas on which `projection` fills `viewport`. */
export function regionProjection(projection: Matrix, viewport: Rect, area: Rect): Matrix {
  const zoom = Matrix.Scaling(viewport.width / area.width, viewport.height / area.height, 1);
  const shift = Matrix.Translation(
    (2 * (viewport.x - area.x) + viewport.width) / area.width - 1,
    1 - (2 * (viewport.y - area.y) + viewport.height) / area.height,
    0,
  );
  return projection.multiply(zoom).multiply(shift);
}
