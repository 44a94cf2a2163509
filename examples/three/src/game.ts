import {
  clamp,
  createSignal,
  type Signal,
  type Stick,
  seededRandom,
  turnBetween,
} from 'example-kit';
import {
  Color,
  DirectionalLight,
  type Group,
  HemisphereLight,
  PerspectiveCamera,
  Scene,
  Vector3,
} from 'three';
import { buildCrate, buildIsland, buildLighthouse, buildTug } from './models';
import { buildSea, buildWake, SEA_COLOUR } from './sea';

const ISLANDS = [
  { x: -1, z: -10, radius: 3.4 },
  { x: 13, z: -8, radius: 2.6 },
  { x: -14, z: -4, radius: 2.8 },
  { x: 14, z: 5, radius: 2.4 },
  { x: -11, z: 8, radius: 2.2 },
];
const CAMERA_OFFSET = new Vector3(0, 13, 17);

export interface Game {
  scene: Scene;
  camera: PerspectiveCamera;
  tug: Group;
  /** Gives the number of crates so far. */
  salvaged: Signal<number>;
  /** Advances one frame. Without a stick, the tug steers itself. */
  step(stick?: Stick): void;
}

export function createGame(seed: number): Game {
  const random = seededRandom(seed);
  const camera = new PerspectiveCamera(36, 16 / 9, 1, 100);
  const sun = new DirectionalLight(0xfff2dc, 2);
  const tug = buildTug();
  // For `ringshot snap --entity tug`.
  tug.name = 'tug';
  const wake = buildWake(random);
  const crates = [buildCrate(), buildCrate(), buildCrate()];
  const scene = new Scene().add(buildSea(random), wake.foam, tug, ...crates, sun);
  const salvaged = createSignal<number>();
  let [frame, score, heading] = [0, 0, 0];

  function setAdrift({ position }: Group): void {
    do position.set(random(-8, 8), 0, random(-4, 6));
    while (position.distanceTo(tug.position) < 6);
  }

  function autopilot(): Stick {
    const { x, z } = (crates[score % crates.length] as Group).position.clone().sub(tug.position);
    return { x, y: z };
  }

  function sail(stick: Stick): void {
    const underWay = stick.x !== 0 || stick.y !== 0;
    const turn = underWay ? turnBetween(heading, Math.atan2(stick.y, stick.x)) : 0;
    // Slower in a turn, or it could circle a crate for ever.
    const speed = underWay ? 0.11 - Math.min(Math.abs(turn), 1) * 0.06 : 0;
    heading += clamp(turn, -0.05, 0.05);
    tug.position.x = clamp(tug.position.x + Math.cos(heading) * speed, -17, 17);
    tug.position.z = clamp(tug.position.z + Math.sin(heading) * speed, -12, 9);
    for (const { x, z, radius } of ISLANDS) {
      const centre = new Vector3(x, 0, z);
      const away = tug.position.sub(centre);
      away.clampLength(radius + 1.8, Infinity).add(centre);
    }
    tug.rotation.set(Math.sin(frame / 14) * 0.07, -heading, Math.sin(frame / 19) * 0.04, 'YXZ');
    wake.follow(tug.position);
  }

  scene.background = new Color(SEA_COLOUR);
  scene.add(new HemisphereLight(0xffffff, 0x6f9db5, 1.7));
  sun.position.set(-4, 7, 5);
  tug.position.set(-4, 0, 1);
  for (const crate of crates) setAdrift(crate);
  for (const [index, { x, z, radius }] of ISLANDS.entries()) {
    const island = buildIsland(radius, random).translateX(x).translateZ(z);
    if (index === 2) island.add(buildLighthouse());
    scene.add(island);
  }

  function step(stick = autopilot()): void {
    frame++;
    sail(stick);
    for (const [index, crate] of crates.entries()) {
      crate.position.y = 0.2 + Math.sin(frame / 16 + index * 2) * 0.1;
      crate.rotation.set(0.15, frame / 70 + index, 0.1);
      if (crate.position.distanceTo(tug.position) > 1.9) continue;
      setAdrift(crate);
      salvaged.emit(++score);
    }
    const focus = tug.position.clone().multiplyScalar(0.6);
    focus.z -= 2.5;
    camera.position.copy(focus).add(CAMERA_OFFSET);
    camera.lookAt(focus);
  }
  return { scene, camera, tug, salvaged, step };
}
