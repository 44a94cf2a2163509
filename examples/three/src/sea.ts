import type { Random } from 'example-kit';
import {
  CircleGeometry,
  Color,
  Float32BufferAttribute,
  Group,
  Mesh,
  MeshBasicMaterial,
  PlaneGeometry,
  type Vector3,
} from 'three';

export const SEA_COLOUR = 0x2aa7c9;

/** Facets in slightly different blues. They are unlit, which spares a software GPU. */
export function buildSea(random: Random): Mesh {
  const grid = new PlaneGeometry(110, 90, 44, 36).rotateX(-Math.PI / 2);
  const points = grid.getAttribute('position');
  for (let at = 0; at < points.count; at++) {
    points.setXYZ(at, points.getX(at) + random(-0.8, 0.8), 0, points.getZ(at) + random(-0.8, 0.8));
  }
  const facets = grid.toNonIndexed();
  const colours: number[] = [];
  for (let at = 0; at < facets.getAttribute('position').count; at += 3) {
    const depth = facets.getAttribute('position').getZ(at) * 0.002;
    const colour = new Color(SEA_COLOUR).offsetHSL(-depth / 2, 0, random(-0.02, 0.02) + depth);
    colours.push(...colour, ...colour, ...colour);
  }
  facets.setAttribute('color', new Float32BufferAttribute(colours, 3));
  return new Mesh(facets, new MeshBasicMaterial({ vertexColors: true }));
}

/** Foam that shrinks away. Call `follow` once a frame. */
export function buildWake(random: Random): { foam: Group; follow(position: Vector3): void } {
  const patch = new CircleGeometry(0.5, 6).rotateX(-Math.PI / 2);
  const white = new MeshBasicMaterial({ color: 0xe2f8fb });
  const foam = new Group();
  for (let count = 0; count < 60; count++) foam.add(new Mesh(patch, white).translateY(-1));
  let next = 0;
  return {
    foam,
    follow({ x, z }) {
      for (const { scale } of foam.children) scale.multiplyScalar(0.965);
      const fresh = foam.children[next++ % foam.children.length] as Mesh;
      fresh.position.set(x + random(-0.7, 0.7), 0.04, z + random(-0.7, 0.7));
      fresh.scale.setScalar(random(0.8, 1.7));
    },
  };
}
