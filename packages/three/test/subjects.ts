import * as THREE from 'three';

const red = (Material = THREE.MeshBasicMaterial, options = {}) =>
  new Material({ color: 0xff0000, ...options });
const green = () => new THREE.MeshBasicMaterial({ color: 0x00ff00 });
const cube = () => new THREE.BoxGeometry(1, 0.6, 0.4);
const shift = (x, y) => new THREE.Matrix4().makeRotationZ(x).setPosition(x, y, 0);

function at(object, x, y) {
  object.position.set(x, y, 0);
  return object;
}

function arm(segments) {
  const geometry = new THREE.CylinderGeometry(0.2, 0.2, 2, segments, segments);
  const ys = geometry.attributes.position.array.filter((_, i) => i % 3 === 1);
  const weights = [...ys].map((y) => THREE.MathUtils.clamp(y * 2 + 0.5, 0, 1));
  geometry.setAttribute(
    'skinIndex',
    new THREE.Uint16BufferAttribute(
      weights.flatMap(() => [0, 1, 0, 0]),
      4,
    ),
  );
  geometry.setAttribute(
    'skinWeight',
    new THREE.Float32BufferAttribute(
      weights.flatMap((w) => [1 - w, w, 0, 0]),
      4,
    ),
  );
  const mesh = new THREE.SkinnedMesh(geometry, red());
  const bones = [new THREE.Bone(), new THREE.Bone()];
  mesh.add(bones[0].add(bones[1]));
  mesh.bind(new THREE.Skeleton(bones));
  return { object: mesh, animate: (t) => bones[1].rotation.set(0, 0, t * 0.5) };
}

function stretchy(segments) {
  const geometry = new THREE.PlaneGeometry(0.6, 0.6, segments, segments);
  geometry.morphAttributes.position = [
    geometry.clone().scale(4, 1, 1).attributes.position,
    geometry.clone().translate(0, 2, 0).attributes.position,
  ];
  return geometry;
}

function morphing(segments) {
  const object = new THREE.Mesh(stretchy(segments), red());
  return { object, animate: (t) => object.morphTargetInfluences.splice(0, 2, t / 5, -t / 9) };
}

function three(mesh, colours) {
  for (const [id, colour] of colours.entries()) {
    mesh.setMatrixAt(id, shift(id * 1.5 - 1.5, id * 0.3));
    mesh.setColorAt(id, new THREE.Color(colour));
  }
  return mesh;
}

function batch(colours) {
  const mesh = new THREE.BatchedMesh(4, 200, 400, new THREE.MeshBasicMaterial());
  const shapes = [cube(), new THREE.SphereGeometry(0.4, 8, 8)].map((shape) =>
    mesh.addGeometry(shape),
  );
  for (const id of [0, 1, 0, 1]) mesh.addInstance(shapes[id]);
  return three(mesh, colours);
}

function sprite(options, size) {
  const object = new THREE.Sprite(red(THREE.SpriteMaterial, { rotation: 0.5, ...options }));
  object.center.set(0.1, 0.8);
  object.scale.set(size, size / 2, 1);
  return { object };
}

/** Things to capture. What is red is the entity: `object`, unless an instance is named. */
export const SUBJECTS = {
  mesh: () => ({ object: new THREE.Mesh(new THREE.SphereGeometry(0.8), red()) }),
  group() {
    const inner = at(new THREE.Group(), 1, 0.5).add(new THREE.Mesh(cube(), red()));
    const hidden = [0, 1, 2, 3, 4, 5].map(() => at(new THREE.Mesh(cube(), red()), -2.5, -1));
    hidden[0].visible = false;
    hidden[1].material.visible = false;
    hidden[2].layers.set(3);
    hidden[3].material.colorWrite = false;
    hidden[4].material.setValues({ transparent: true, opacity: 0 });
    hidden[5].scale.setScalar(0);
    const object = new THREE.Group().add(
      new THREE.Mesh(cube(), red()),
      inner,
      new THREE.PointLight(),
      ...hidden,
    );
    return { object, animate: (t) => inner.rotation.set(t, 0, t) };
  },
  'group with a child out of view'() {
    const parts = [0, 1, 40].map((x) => at(new THREE.Mesh(cube(), red()), x, 0));
    return { object: new THREE.Group().add(...parts) };
  },
  sprite: () => sprite({}, 2),
  'sprite of constant size': () => sprite({ sizeAttenuation: false }, 0.25),
  'instanced mesh': () => ({
    object: three(new THREE.InstancedMesh(cube(), new THREE.MeshBasicMaterial(), 3), [
      'red',
      'red',
      'red',
    ]),
  }),
  'instanced mesh with an instance of no size'() {
    const object = three(new THREE.InstancedMesh(cube(), new THREE.MeshBasicMaterial(), 3), [
      'red',
      'red',
    ]);
    object.setMatrixAt(2, new THREE.Matrix4().makeScale(0, 0, 0).setPosition(2, -2, 0));
    return { object };
  },
  'mesh with a hidden material'() {
    const geometry = new THREE.PlaneGeometry(2, 3, 1, 2);
    geometry.addGroup(0, 6, 0);
    geometry.addGroup(6, 6, 1);
    return { object: new THREE.Mesh(geometry, [red(), red(undefined, { visible: false })]) };
  },
  'indexed mesh that is partly drawn'() {
    const geometry = new THREE.PlaneGeometry(2, 3, 1, 3);
    geometry.setDrawRange(6, 6);
    return { object: new THREE.Mesh(geometry, red()) };
  },
  'single instance': () => ({
    object: three(new THREE.InstancedMesh(cube(), new THREE.MeshBasicMaterial(), 3), [
      'lime',
      'lime',
      'red',
    ]),
    part: { instanceId: 2 },
  }),
  'instance with its own morph'() {
    const object = three(new THREE.InstancedMesh(stretchy(1), new THREE.MeshBasicMaterial(), 2), [
      'lime',
      'red',
    ]);
    object.geometry.morphTargetsRelative = true;
    object.setMorphAt(0, { morphTargetInfluences: [0, 0] });
    object.setMorphAt(1, { morphTargetInfluences: [0.2, 0.3] });
    object.morphTexture.needsUpdate = true;
    return { object, part: { instanceId: 1 } };
  },
  'batched mesh'() {
    const object = batch(['red', 'red', 'red', 'red']).deleteInstance(0);
    return { object: object.setVisibleAt(3, false) };
  },
  'single instance of a batch': () => ({
    object: batch(['lime', 'red', 'lime', 'lime']).setVisibleAt(3, false),
    part: { batchId: 1 },
  }),
  'skinned mesh': () => arm(12),
  'large skinned mesh': () => arm(70),
  'morphed mesh': () => morphing(2),
  'large morphed mesh': () => morphing(70),
  'line that is partly drawn'() {
    const points = [
      [0, 0],
      [1, 1],
      [2, -0.5],
      [-3, -2],
    ].map(([x, y]) => new THREE.Vector3(x, y, 0));
    const geometry = new THREE.BufferGeometry().setFromPoints(points);
    geometry.setDrawRange(0, 3);
    return { object: new THREE.Line(geometry, red(THREE.LineBasicMaterial)) };
  },
  'beam past the camera': () => ({
    object: new THREE.Mesh(new THREE.BoxGeometry(0.2, 0.2, 16).translate(0.5, 0, 6), red()),
    still: true,
  }),
};

/** A scene in which the subject moves and turns within a turned, scaled group. */
export function createScene(name, subjects = SUBJECTS) {
  const { object, part, animate, still } = subjects[name]();
  const carrier = new THREE.Group().add(object);
  const scene = new THREE.Scene().add(carrier, at(new THREE.Mesh(cube(), green()), -4, 3));
  scene.background = new THREE.Color(0x000040);
  function update(t) {
    carrier.position.set(t * 0.3 - 0.5, t * 0.1, 0);
    carrier.scale.set(1.2, 0.9, 1);
    if (!still) carrier.rotation.set(0.1, t * 0.1, t * 0.1);
    if (!still) object.rotation.set(0, 0.2, t * 0.1);
    animate?.(t);
  }
  return { scene, object, entity: part ? { object, ...part } : object, update };
}
