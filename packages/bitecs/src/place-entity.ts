import type { Bounds, Placement } from 'ringshot';
import type { Ecs } from './ecs';
import { invalidPosition } from './errors';
import { createFamily } from './family';
import { compose, type Matrix, multiply, type Rotation, type Vector } from './matrix';
import { reader } from './read-fields';
import type { BitecsAdapterOptions, Box, Sprite } from './types';

function toBounds(shape: Sprite & Partial<Box>, transform: Matrix): Bounds {
  const { width, height, depth = 0, anchorX = 0.5, anchorY = 0.5, anchorZ = 0.5 } = shape;
  const corner = (side: number): number[] => [
    (side - anchorX) * width,
    (side - anchorY) * height,
    (side - anchorZ) * depth,
  ];
  return { min: corner(0), max: corner(1), transform };
}

/** Checks the components, and returns a function that places an entity with its descendants. */
export function entityPlacer(ecs: Ecs, options: BitecsAdapterOptions): (eid: number) => Placement {
  const position = reader<Vector>(ecs, 'position', options.position, ['x', 'y']);
  const rotation = reader<Rotation>(
    ecs,
    'rotation',
    options.rotation,
    ['angle'],
    ['x', 'y', 'z', 'w'],
  );
  const scale = reader<Vector>(ecs, 'scale', options.scale, ['x', 'y']);
  const sprite = reader<Sprite>(ecs, 'sprite', options.sprite, ['width', 'height']);
  const box = reader<Box>(ecs, 'box', options.box, ['width', 'height', 'depth']);
  const family = createFamily(ecs, options.parent);

  function worldMatrix(eid: number): Matrix | undefined {
    if (options.matrix) return options.matrix(eid);
    const lineage = family.lineage(eid);
    if (!lineage.some(position)) return undefined;
    return lineage
      .map((at) => compose(position(at) ?? { x: 0, y: 0 }, rotation(at), scale(at)))
      .reduce((inner, outer) => multiply(outer, inner));
  }

  return (eid) => {
    const matrix = worldMatrix(eid);
    if (!matrix) {
      throw invalidPosition(
        `Entity ${eid} has no position. Give bitecsAdapter a \`position\` component that it has.`,
      );
    }
    const bounds = family.subtree(eid).flatMap((member) => {
      const shapes = [sprite(member), box(member)].filter((shape) => shape !== undefined);
      const transform = shapes.length > 0 && worldMatrix(member);
      return transform ? shapes.map((shape) => toBounds(shape, transform)) : [];
    });
    return { position: Array.from(matrix).slice(12, 15), bounds };
  };
}
