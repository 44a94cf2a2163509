import { seeded } from '@ringshot/testkit/engines/random';
import * as THREE from 'three';
import { drawIn, HEIGHT, WIDTH } from './renderers';

const [box, ball] = [new THREE.BoxGeometry(1.4, 1, 0.8), new THREE.SphereGeometry(0.7, 10, 8)];
const red = new THREE.MeshBasicMaterial({ color: 0xff0000 });
// Whatever is not the entity only adds green, so it never hides the red.
const green = new THREE.MeshBasicMaterial({
  color: 0x00ff00,
  blending: THREE.AdditiveBlending,
  transparent: true,
  depthWrite: false,
});
const unseen = [
  new THREE.MeshBasicMaterial({ visible: false }),
  new THREE.MeshBasicMaterial({ transparent: true, opacity: 0, depthWrite: false }),
];

function randomScene({ between, chance, pick }) {
  const groups = [new THREE.Scene()];
  const meshes = [];
  for (let i = 0; i < 12; i++) {
    const node = i < 4 ? new THREE.Group() : new THREE.Mesh(pick([box, ball]), green);
    pick(groups).add(node);
    (node.isMesh ? meshes : groups).push(node);
    node.position.set(between(-0.8, 0.8), between(-0.6, 0.6), between(-0.5, 0.5));
    node.rotation.set(between(-3, 3), between(-3, 3), between(-3, 3));
    node.scale.set(between(0.8, 1.2), between(0.8, 1.2), between(0.8, 1.2));
    if (chance(0.08)) node.visible = false;
    if (chance(0.15)) node.layers.set(pick([1, 2]));
    if (!node.isMesh) continue;
    if (chance(0.05)) node.position.x += 400;
    if (chance(0.05)) node.scale.setScalar(0);
    if (chance(0.1)) node.material = pick(unseen);
  }
  return { scene: groups[0], groups: groups.slice(1), meshes };
}

/** Up to three scenes, each in a viewport of its own, by one camera that moves or by several. */
export function randomFrame(seed, mainCamera) {
  const random = seeded(seed);
  const { int, between, chance, pick } = random;
  const views = Array.from({ length: int(1, 3) }, () => {
    const [width, height] = [int(25, WIDTH / 4) * 4, int(20, HEIGHT / 4) * 4];
    const viewport = [
      int(0, (WIDTH - width) / 4) * 4,
      int(0, (HEIGHT - height) / 4) * 4,
      width,
      height,
    ];
    const others = [
      new THREE.PerspectiveCamera(),
      new THREE.OrthographicCamera(-6, 6, 6, -6, 1, 30),
    ];
    return {
      ...randomScene(random),
      viewport,
      camera: chance(0.6) ? mainCamera : pick(others),
      position: [between(-3, 3), between(-3, 3), between(11, 14)],
      layers: pick([0b001, 0b011, 0b111]),
    };
  });

  const { groups, meshes } = pick(views);
  const entity = pick(chance(0.7) ? groups.slice(0, 2) : meshes);
  entity.traverse((part) => {
    if (part.material === green) part.material = red;
  });

  function draw(renderer) {
    renderer.setScissorTest(false);
    renderer.clear();
    for (const { scene, viewport, camera, position, layers } of views) {
      camera.position.set(...position);
      camera.lookAt(0, 0, 0);
      camera.layers.mask = layers;
      camera.aspect = viewport[2] / viewport[3];
      camera.updateProjectionMatrix();
      drawIn(renderer, viewport, scene, camera);
    }
  }
  return { entity, draw };
}
