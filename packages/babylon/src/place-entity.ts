import type { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh.js';
import type { Placement } from 'ringshot';
import { entityBounds } from './entity-bounds';
import type { FoundEntity } from './find-entity';
import { toDoubles, worldMatrices } from './matrices';

function worldPosition({ node, thinIndex, parts }: FoundEntity): number[] {
  // A render keeps only the matrices that it needs up to date.
  if (parts.length === 0) node.computeWorldMatrix();
  const [thin] = thinIndex === undefined ? [] : worldMatrices(node as AbstractMesh, thinIndex);
  const { m41, m42, m43 } = thin ?? toDoubles(node.worldMatrixFromCache.m);
  return [m41, m42, m43];
}

export function placeEntity(found: FoundEntity): Placement {
  const { node, parts, thinIndex, viewport } = found;
  const view = found.pass.view.m;
  const projection = found.pass.projection.m;
  const depth = node.getEngine().isNDCHalfZRange ? 'zero-to-one' : 'minus-one-to-one';
  return {
    position: worldPosition(found),
    bounds: entityBounds(parts, thinIndex, toDoubles(projection).multiply(toDoubles(view))),
    camera: { projection, view, depth, viewport, units: 'physical' },
  };
}
