import type { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh.js';
import type { Mesh } from '@babylonjs/core/Meshes/mesh.js';

/** Babylon.js computes in single precision, which is too coarse to invert a projection. */
export function toDoubles(values: ArrayLike<number>): DOMMatrix {
  return new DOMMatrix(Array.from(values));
}

/** The matrices of a mesh's thin instances, 16 numbers each, or nothing if it has none. */
export function thinInstanceData(mesh: AbstractMesh): Float32Array | undefined {
  if (!mesh.hasThinInstances) return undefined;
  // thinInstanceGetWorldMatrices() is a cache that goes stale when the game writes to this array.
  const { matrixData, instancesCount } = (mesh as Mesh)._thinInstanceDataStorage;
  return matrixData?.subarray(0, instancesCount * 16);
}

/** From the mesh to the world, for each copy of it that is drawn; with `thinIndex`, for that one. */
export function worldMatrices(mesh: AbstractMesh, thinIndex?: number): DOMMatrix[] {
  // getWorldMatrix() would take in what the game has moved since it drew.
  const world = toDoubles(mesh.worldMatrixFromCache.m);
  const data = thinInstanceData(mesh);
  if (!data) return [world];
  const copy = (index: number): DOMMatrix =>
    world.multiply(toDoubles(data.subarray(index * 16, index * 16 + 16)));
  if (thinIndex !== undefined) return [copy(thinIndex)];
  return Array.from({ length: data.length / 16 }, (_, index) => copy(index));
}
