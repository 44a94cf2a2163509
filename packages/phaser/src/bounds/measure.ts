import type { Camera, DisplayObject, Subject } from '../types';
import { type Box, boxAround, corners, grow, type Point, transform, union } from './geometry';
import { effectMargin, roundingMargin, smoothingMargin } from './margins';
import { outline } from './outline';
import { type Space, spaceOf, toCanvas, WORLD } from './space';

interface Extent {
  /** In the canvas's pixels; absent if nothing that can be measured was drawn. */
  box?: Box;
  /** The types of the objects that were drawn, but cannot be measured. */
  unmeasured: string[];
}

export interface Measurement extends Extent {
  /** The entity's position in the canvas's pixels. */
  position: Point;
}

function boxOnCanvas(points: Point[], space: Space, camera: Camera): Box | undefined {
  const matrix = toCanvas(space, camera);
  const box = boxAround(points.map((point) => transform(matrix, point)));
  return grow(box, smoothingMargin(matrix, camera));
}

function measureChildren(parent: DisplayObject, space: Space, camera: Camera): Extent {
  const parts = (parent.list ?? []).map((child) => measureObject(child, space, camera));
  const box = union(parts.map((part) => part.box));
  const unmeasured = parts.flatMap((part) => part.unmeasured);
  const { width, height } = parent;
  if (!unmeasured.length || !width || !height) return { box, unmeasured };
  // The size that the game gave the container stands in for what cannot be measured.
  const given = boxOnCanvas(corners(-width / 2, -height / 2, width, height), space, camera);
  return { box: union([box, given]), unmeasured: [] };
}

function measureObject(object: DisplayObject, outer: Space, camera: Camera): Extent {
  if (!object.willRender(camera)) return { unmeasured: [] };
  const space = spaceOf(object, outer, camera);
  const matrix = toCanvas(space, camera);
  const effects = effectMargin(object, matrix);
  if (Array.isArray(object.list)) {
    const { box, unmeasured } = measureChildren(object, space, camera);
    return { box: grow(box, effects), unmeasured };
  }
  const points = outline(object);
  if (!points) return { unmeasured: [object.type] };
  const rounding = roundingMargin(object, toCanvas(outer, camera), matrix, camera);
  return { box: grow(boxOnCanvas(points, space, camera), effects + rounding), unmeasured: [] };
}

/**
 * Where a camera drew the entity and its descendants. Phaser's `getBounds` will not do: it knows no
 * camera, counts hidden children, and leaves out strokes and effects.
 */
export function measure({ entity, ancestors }: Subject, camera: Camera): Measurement {
  let outer = WORLD;
  let effects = 0;
  for (const ancestor of ancestors) {
    outer = spaceOf(ancestor, outer, camera);
    effects += effectMargin(ancestor, toCanvas(outer, camera));
  }
  const position = transform(toCanvas(spaceOf(entity, outer, camera), camera), [0, 0]);
  if (!ancestors.every((ancestor) => ancestor.willRender(camera))) {
    return { position, unmeasured: [] };
  }
  const { box, unmeasured } = measureObject(entity, outer, camera);
  return { position, box: grow(box, effects), unmeasured };
}
