import type { Camera } from '@babylonjs/core/Cameras/camera.js';
import type { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh.js';
import type { Mesh } from '@babylonjs/core/Meshes/mesh.js';

/** One mesh of an entity, as a camera draws it. */
export interface Part {
  mesh: AbstractMesh;
  /** Whose vertices are drawn: the mesh itself, an instance's source, or a level of detail. */
  shape: Mesh;
}

export function partsSeenBy(camera: Camera, meshes: AbstractMesh[]): Part[] {
  return meshes.flatMap((mesh) => {
    const shape = mesh.layerMask & camera.layerMask ? (mesh.getLOD(camera) as Mesh | null) : null;
    return shape ? [{ mesh, shape }] : [];
  });
}
