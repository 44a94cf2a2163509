import * as THREE from 'three';

const LOOKS = {
  lit: () => new THREE.MeshStandardMaterial({ color: 0xe09040, roughness: 0.5 }),
  white: () => new THREE.MeshBasicMaterial({ color: 0xffffff }),
  'not tone-mapped': () => new THREE.MeshBasicMaterial({ color: 0x80c0ff, toneMapped: false }),
  translucent: () =>
    new THREE.MeshBasicMaterial({ color: 0x80c0ff, transparent: true, opacity: 0.5 }),
};

/** An entity in fog, held by a mesh, between a wall and a bar whose shadow falls on it. */
export function litScene(look = 'lit') {
  const other = new THREE.MeshStandardMaterial({ color: 0x00ff00 });
  const mesh = (geometry, material, x, y, z) => {
    const made = new THREE.Mesh(geometry, material);
    made.position.set(x, y, z);
    return Object.assign(made, { castShadow: true, receiveShadow: true });
  };
  const material = LOOKS[look]();
  const entity = mesh(new THREE.SphereGeometry(1.2, 16, 12), material, 0, 0, 0);
  entity.add(mesh(new THREE.BoxGeometry(0.6, 0.6, 0.6), material, 1.3, 1.3, 0));
  const sun = Object.assign(new THREE.DirectionalLight(0xffffff, 4), { castShadow: true });
  sun.position.set(1, 2, 6);
  sun.shadow.mapSize.set(128, 128);
  const wall = mesh(new THREE.PlaneGeometry(8, 6), other, 0, 0, -3);
  const bar = mesh(new THREE.BoxGeometry(5, 0.4, 0.2), other, 0, 0.5, 2).add(sun);
  const holder = mesh(new THREE.BoxGeometry(4, 0.3, 0.3), other, 0.2, 0, 0).add(entity);
  const scene = new THREE.Scene().add(wall, bar, holder, new THREE.AmbientLight(0x8080ff, 0.6));
  scene.background = new THREE.Color(0x204060);
  if (look === 'lit') scene.fog = new THREE.Fog(0x806080, 4, 30);

  return {
    scene,
    entity,
    update: (t) => holder.rotation.set(0, 0, t * 0.2),
    /** Leaves the entity on black, still in the shadow that the bar cast. */
    hideOthers() {
      scene.background = new THREE.Color(0);
      sun.shadow.autoUpdate = false;
      other.visible = false;
    },
  };
}
