import type { Bounds } from 'ringshot';
import type { Camera, Mesh, Object3D } from 'three';
import { Outline } from './outline';
import { trace } from './trace';

// Enough for exact outlines of most game objects, at a small part of a frame's time.
const VERTICES_PER_SHOT = 20_000;

function draws(object: Object3D, camera: Camera): object is Mesh {
  const { geometry, material } = object as Partial<Mesh>;
  const shows = [material].flat().some((each) => each?.visible);
  return shows && !!geometry?.attributes.position && object.layers.test(camera.layers);
}

/**
 * The bounds of all that `camera` draws of an object and its descendants, or of one instance. World
 * matrices are read as the last render left them, and nothing of the scene is changed.
 */
export function objectBounds(
  root: Object3D,
  instance: number | undefined,
  camera: Camera,
): Bounds[] {
  const budget = { vertices: VERTICES_PER_SHOT };
  const objects: Object3D[] = [];
  if (instance === undefined) root.traverseVisible((object) => objects.push(object));
  else if (root.visible) objects.push(root);

  // Parts that need no cutting share one box, which keeps a group of hundreds cheap.
  const whole = new Outline(camera);
  const cut = objects.flatMap((object) => {
    if (!draws(object, camera)) return [];
    const outline = new Outline(camera);
    trace(object, instance, camera, outline, budget);
    return whole.absorb(outline) ? [] : outline.bounds();
  });
  return [...whole.bounds(), ...cut];
}
