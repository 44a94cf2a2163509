import { InstancedMesh, Matrix4 } from 'three';

const KEPT = 16;

function dispose(mesh: InstancedMesh): void {
  // These belong to the game's mesh, and would be disposed of too.
  mesh.instanceColor = null;
  mesh.morphTexture = null;
  mesh.dispose();
}

/**
 * Meshes that stand in for one instance of the game's. The instance keeps its number, so its colour
 * and other attributes apply; those before it have no size. The game's own matrices stay untouched.
 */
export class LoneInstances {
  readonly #meshes = new Map<string, InstancedMesh>();

  get(original: InstancedMesh, id: number): InstancedMesh {
    const key = `${original.id} ${id} ${!!original.instanceColor}`;
    const mesh = this.#meshes.get(key) ?? this.#create(key, original, id);
    const { geometry, material, instanceColor, morphTexture, receiveShadow, layers } = original;
    Object.assign(mesh, { geometry, material, instanceColor, morphTexture, receiveShadow, layers });
    mesh.morphTargetInfluences = original.morphTargetInfluences;
    mesh.matrixWorld.copy(original.matrixWorld);
    const matrix = new Matrix4();
    original.getMatrixAt(id, matrix);
    mesh.setMatrixAt(id, matrix);
    mesh.instanceMatrix.needsUpdate = true;
    return mesh;
  }

  #create(key: string, { geometry, material }: InstancedMesh, id: number): InstancedMesh {
    for (const [oldest, mesh] of this.#meshes) {
      if (this.#meshes.size < KEPT) break;
      dispose(mesh);
      this.#meshes.delete(oldest);
    }
    const mesh = new InstancedMesh(geometry, material, id + 1);
    mesh.instanceMatrix.array.fill(0);
    mesh.frustumCulled = false;
    this.#meshes.set(key, mesh);
    return mesh;
  }

  clear(): void {
    this.#meshes.forEach(dispose);
    this.#meshes.clear();
  }
}
