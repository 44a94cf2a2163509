import type { Mesh } from '@babylonjs/core/Meshes/mesh.js';

// Mesh.getPositionData() does the same job, but rewrites the mesh's cache of points for picking and
// collisions, and reads morph targets that are not active.

function morphed(mesh: Mesh, rest: ArrayLike<number>): ArrayLike<number> {
  const manager = mesh.morphTargetManager;
  if (!manager) return rest;
  const result = Float32Array.from(rest);
  for (let index = 0; index < manager.numTargets; index++) {
    const target = manager.getTarget(index);
    const { influence } = target;
    const goal = influence === 0 ? null : target.getPositions();
    for (let i = 0; goal && i < result.length; i++) {
      result[i] = (result[i] as number) + ((goal[i] as number) - (rest[i] as number)) * influence;
    }
  }
  return result;
}

function skinned(mesh: Mesh, rest: ArrayLike<number>): ArrayLike<number> {
  // Skinning on the CPU has already written the pose into the vertices.
  if (!mesh.useBones || !mesh.computeBonesUsingShaders || !mesh.skeleton) return rest;
  const bones = mesh.skeleton.getTransformMatrices(mesh);
  const result = new Float32Array(rest.length);
  // Each pair of attributes holds four bones for a vertex.
  for (const suffix of ['', 'Extra']) {
    const indices = mesh.getVerticesData(`matricesIndices${suffix}`);
    const weights = mesh.getVerticesData(`matricesWeights${suffix}`);
    for (let slot = 0; indices && weights && slot < weights.length; slot++) {
      const weight = weights[slot] as number;
      if (weight === 0) continue;
      const vertex = (slot >> 2) * 3;
      const bone = (indices[slot] as number) * 16;
      for (let axis = 0; axis < 3; axis++) {
        const moved =
          (bones[bone + axis] as number) * (rest[vertex] as number) +
          (bones[bone + 4 + axis] as number) * (rest[vertex + 1] as number) +
          (bones[bone + 8 + axis] as number) * (rest[vertex + 2] as number) +
          (bones[bone + 12 + axis] as number);
        result[vertex + axis] = (result[vertex + axis] as number) + weight * moved;
      }
    }
  }
  return result;
}

/** x, y and z of each vertex in the mesh's own space, after morph targets and bones. */
export function posedVertices(mesh: Mesh): ArrayLike<number> {
  return skinned(mesh, morphed(mesh, mesh.getVerticesData('position') ?? []));
}
