import type { Random } from 'example-kit';
import {
  BoxGeometry,
  type BufferGeometry,
  ConeGeometry,
  CylinderGeometry,
  DodecahedronGeometry,
  ExtrudeGeometry,
  Group,
  Mesh,
  MeshLambertMaterial,
  Shape,
} from 'three';

/** Adds a flat-shaded piece to a model. */
function part(model: Group, shape: BufferGeometry, color: number, x = 0, y = 0, z = 0): Mesh {
  const mesh = new Mesh(shape, new MeshLambertMaterial({ color, flatShading: true }));
  mesh.position.set(x, y, z);
  model.add(mesh);
  return mesh;
}

function hull(scale: number, depth: number): BufferGeometry {
  const outline = new Shape().moveTo(-1.5, -0.7).lineTo(0.5, -0.85).lineTo(1.3, -0.55);
  outline.lineTo(1.9, 0).lineTo(1.3, 0.55).lineTo(0.5, 0.85).lineTo(-1.5, 0.7);
  const solid = new ExtrudeGeometry(outline, { depth, bevelEnabled: false });
  return solid.rotateX(-Math.PI / 2).scale(scale, 1, scale);
}

/** A tug whose bow points along x. */
export function buildTug(): Group {
  const tug = new Group();
  part(tug, hull(1, 0.8), 0xe8322a, 0, -0.25);
  part(tug, hull(1.06, 0.12), 0xfff6e6, 0, 0.5);
  part(tug, hull(0.9, 0.06), 0xd9a866, 0, 0.6);
  part(tug, new BoxGeometry(1.1, 0.85, 0.95), 0xfff6e6, 0.3, 1.05);
  part(tug, new BoxGeometry(0.85, 0.3, 0.98), 0x24486b, 0.45, 1.2);
  part(tug, new BoxGeometry(1.35, 0.12, 1.15), 0xe8322a, 0.3, 1.52);
  part(tug, new CylinderGeometry(0.24, 0.28, 1.2, 8), 0xffc43d, -0.7, 1.2);
  part(tug, new CylinderGeometry(0.26, 0.26, 0.22, 8), 0x24304b, -0.7, 1.85);
  return tug;
}

export function buildCrate(): Group {
  const crate = new Group();
  part(crate, new BoxGeometry(0.9, 0.9, 0.9), 0xffc43d);
  part(crate, new BoxGeometry(0.94, 0.94, 0.2), 0x9c7434);
  part(crate, new BoxGeometry(0.2, 0.94, 0.94), 0x9c7434);
  return crate;
}

export function buildIsland(radius: number, random: Random): Group {
  const island = new Group();
  part(island, new CylinderGeometry(radius + 0.9, radius + 0.9, 0.4, 9), 0x8ee8dc);
  part(island, new CylinderGeometry(radius * 0.85, radius + 0.3, 0.8, 9), 0xf7e2a8, 0, 0.2);
  part(island, new CylinderGeometry(radius * 0.62, radius * 0.76, 0.6, 7), 0x7cc95e, 0, 0.85);
  part(island, new DodecahedronGeometry(0.6), 0x9aa3b2, radius * 0.6, 0.6, radius * 0.6);
  for (let tree = 0; tree < 4; tree++) {
    const [angle, tall] = [tree * 1.6 + random(0, 0.6), random(1.3, 2.1)];
    const [x, z] = [Math.cos(angle) * radius * 0.42, Math.sin(angle) * radius * 0.42];
    part(island, new ConeGeometry(0.65, tall, 6), 0x2a8a5c, x, 1.15 + tall / 2, z);
    part(island, new ConeGeometry(0.48, tall * 0.7, 6), 0x3ba56a, x, 1.15 + tall * 0.9, z);
  }
  return island;
}

export function buildLighthouse(): Group {
  const tower = new Group();
  for (let storey = 0; storey < 4; storey++) {
    const wall = new CylinderGeometry(0.62 - storey * 0.06, 0.68 - storey * 0.06, 0.8, 8);
    part(tower, wall, storey % 2 ? 0x2f5d9b : 0xfff6e6, 0, 1.5 + storey * 0.8);
  }
  part(tower, new CylinderGeometry(0.34, 0.34, 0.55, 8), 0xfff09a, 0, 4.55);
  part(tower, new ConeGeometry(0.62, 0.55, 8), 0x24304b, 0, 5.1);
  return tower;
}
