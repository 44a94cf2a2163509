import * as B from './babylon';

export function flat(scene, ...rgb) {
  const material = new B.StandardMaterial('flat', scene);
  material.disableLighting = true;
  material.emissiveColor = new B.Color3(...rgb);
  return material;
}

function box(scene, size = [1.6, 0.8, 0.5]) {
  const [width, height, depth] = size;
  const mesh = B.CreateBox('box', { width, height, depth }, scene);
  mesh.material = flat(scene, 1, 0, 0);
  return mesh;
}

/** A white box whose instances are coloured one by one. */
function instanced(scene) {
  const source = box(scene);
  source.material = flat(scene, 1, 1, 1);
  source.registerInstancedBuffer('color', 4);
  const instance = source.createInstance('instance');
  const paint = (mesh, ...rgb) => {
    mesh.instancedBuffers.color = new B.Color4(...rgb, 1);
    return mesh;
  };
  paint(source.createInstance('other'), 0, 1, 0).position.set(3, 2.5, 2);
  return { source, instance, paint };
}

function thin(scene, colors) {
  const node = box(scene, [0.6, 0.4, 0.3]);
  node.material = flat(scene, 1, 1, 1);
  const matrices = new Float32Array(48);
  node.thinInstanceSetBuffer('matrix', matrices, 16, false);
  node.thinInstanceSetBuffer('color', new Float32Array(colors.flat()), 4);
  node.alwaysSelectAsActiveMesh = true;
  const pose = (t) => {
    for (const i of [0, 1, 2]) {
      const matrix = B.Matrix.RotationZ(t + i).multiply(
        B.Matrix.Translation(i - 1, i * t * 0.1, 0),
      );
      matrix.copyToArray(matrices, i * 16);
    }
    node.thinInstanceBufferUpdated('matrix');
  };
  return { node, pose };
}

function skinned(scene, shape) {
  const node = B.CreateCylinder('arm', { height: 2, diameter: 0.4, ...shape }, scene);
  node.material = flat(scene, 1, 0, 0);
  node.skeleton = new B.Skeleton('bones', 'bones', scene);
  const elbow = new B.Bone('elbow', node.skeleton, new B.Bone('shoulder', node.skeleton));
  const heights = node.getVerticesData('position').filter((_, i) => i % 3 === 1);
  const shares = Array.from(heights, (y) => Math.min(1, Math.max(0, y + 0.5)));
  node.setVerticesData(
    'matricesIndices',
    shares.flatMap(() => [0, 1, 0, 0]),
  );
  node.setVerticesData(
    'matricesWeights',
    shares.flatMap((share) => [1 - share, share, 0, 0]),
  );
  return { node, pose: (t) => elbow.setRotation(new B.Vector3(0, 0, t * 0.5)) };
}

const [RED, GREEN] = [
  [1, 0, 0, 1],
  [0, 1, 0, 1],
];

/** Each gives the red `node`, perhaps another `entity` for the shot, and perhaps a `pose(t)`. */
export const SUBJECTS = {
  mesh: (scene) => ({ node: box(scene) }),
  group(scene) {
    const node = new B.TransformNode('group', scene);
    const add = (parent, ...position) => {
      const mesh = Object.assign(box(scene, [0.8, 0.5, 0.4]), { parent });
      mesh.position.set(...position);
      return mesh;
    };
    const child = add(add(node, -0.6, 0, 0), 1.2, 0.7, 0);
    add(node, 2, 0, 0).isVisible = false;
    add(node, -2, 0, 0).visibility = 0;
    add(node, 0, 2, 0).setEnabled(false);
    add(node, 0, -2, 0).layerMask = 0x10000000;
    return { node, pose: (t) => child.rotation.set(t, 0, t) };
  },
  instance(scene) {
    const { source, instance, paint } = instanced(scene);
    paint(source, 0, 1, 0).position.set(-3, 2.5, 2);
    return { node: paint(instance, 1, 0, 0) };
  },
  'source of instances'(scene) {
    const { source, instance, paint } = instanced(scene);
    paint(instance, 0, 1, 0).position.set(-3, 2.5, 2);
    return { node: paint(source, 1, 0, 0) };
  },
  'mesh with thin instances': (scene) => thin(scene, [RED, RED, RED]),
  'thin instance'(scene) {
    const { node, pose } = thin(scene, [GREEN, RED, GREEN]);
    return { node, pose, entity: { pickedMesh: node, thinInstanceIndex: 1 } };
  },
  'skinned mesh': (scene) => skinned(scene, { subdivisions: 8 }),
  'mesh skinned on the CPU'(scene) {
    const subject = skinned(scene, { subdivisions: 8, updatable: true });
    subject.node.computeBonesUsingShaders = false;
    return subject;
  },
  'morphed mesh'(scene) {
    const node = box(scene);
    const target = new B.MorphTarget('tall', 0.1, scene);
    target.setPositions(node.getVerticesData('position').map((v, i) => (i % 3 === 1 ? v * 4 : v)));
    node.morphTargetManager = new B.MorphTargetManager(scene);
    node.morphTargetManager.addTarget(target);
    return { node, pose: (t) => Object.assign(target, { influence: 0.1 + t * 0.2 }) };
  },
  billboard(scene) {
    const node = B.CreatePlane('label', { width: 2, height: 1 }, scene);
    return { node: Object.assign(node, { billboardMode: 7, material: flat(scene, 1, 0, 0) }) };
  },
  'level of detail'(scene) {
    const node = box(scene, [0.5, 0.5, 0.5]);
    node.addLODLevel(2, box(scene));
    return { node };
  },
  'mesh of too many vertices'(scene) {
    const node = box(scene);
    const positions = new Float32Array(120_000 * 3);
    positions.set(node.getVerticesData('position'));
    node.removeVerticesData('normal');
    node.removeVerticesData('uv');
    node.setVerticesData('position', positions);
    return { node };
  },
};

/** Puts a subject under two moving, turning parents, before a wall that has no red. */
export function fillScene(scene, subject) {
  scene.clearColor = new B.Color4(0, 0.2, 0.4, 1);
  const wall = B.CreatePlane('wall', { size: 7 }, scene);
  wall.material = flat(scene, 0, 0.5, 0.3);
  wall.position.z = 4;
  const outer = new B.TransformNode('outer', scene);
  const inner = Object.assign(new B.TransformNode('inner', scene), { parent: outer });
  inner.scaling.set(1.2, 0.9, 1);
  const { node, entity = node, pose } = SUBJECTS[subject](scene);
  node.parent = inner;
  function update(t) {
    outer.position.set(t * 0.3 - 1, t * 0.1, 0);
    outer.rotation.z = t * 0.2;
    inner.position.x = 0.4;
    inner.rotation.y = t * 0.15;
    pose?.(t);
  }
  update(0);
  return { node, entity, wall, update };
}
