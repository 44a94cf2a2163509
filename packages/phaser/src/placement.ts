import type { Placement } from 'ringshot';
import type { Sighting } from './choose-camera';

function noBoundsWarning(types: string[]): string {
  return (
    `Phaser gives no bounds for ${[...new Set(types)].join(' or ')}, so the shot may cut it. ` +
    'Capture a Container that holds it and has a size from setSize(width, height).'
  );
}

/** Tells ringshot where the entity is, in the canvas's own pixels, which no scale mode changes. */
export function placement(sighting: Sighting): Placement & { warning?: string } {
  const { camera, position, box, unmeasured } = sighting;
  const { x, y, width, height } = camera;
  return {
    position,
    bounds: box ? { min: [box.left, box.top], max: [box.right, box.bottom] } : [],
    camera: {
      units: 'physical',
      viewport: { x, y, width, height },
      position: [x, y],
      anchor: [0, 0],
    },
    ...(unmeasured.length > 0 && { warning: noBoundsWarning(unmeasured) }),
  };
}
