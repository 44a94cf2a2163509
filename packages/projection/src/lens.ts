import { type Edges, edgesOf } from './edges';
import { finite, numbers } from './errors';
import type { Camera, Camera2D, Surface } from './types';
import { byMatrix, type Mapping, type Pair, pair, rotate, type Vector, vector } from './vectors';

/** A checked camera of either kind, set up for one surface. */
export interface Lens {
  /** From the world to clip space. */
  toClip: Mapping;
  /** From clip space to physical pixels. */
  toScreen(point: Vector): Pair;
  /** The two ends of the depth range, each as a distance that is negative beyond it. */
  depthLimits: ((point: Vector) => number)[];
  viewport: Edges;
}

/** Physical pixels per CSS pixel, along each axis. */
export function pixelRatioOf(surface: Surface): Vector {
  return pair('pixelRatio', surface.pixelRatio ?? 1);
}

function flatCamera(camera: Camera2D, width: number, height: number): Mapping {
  const [atX, atY] = vector('camera.position', camera.position ?? [0, 0]);
  const [anchorX, anchorY] = pair('camera.anchor', camera.anchor ?? (camera.position ? 0.5 : 0));
  const zoom = finite('camera.zoom', camera.zoom ?? 1, 'above 0');
  const angle = finite('camera.rotation', camera.rotation ?? 0);
  return ([worldX, worldY]) => {
    const [x, y] = rotate((worldX - atX) * zoom, (worldY - atY) * zoom, -angle);
    const up = camera.yUp ? 1 : -1;
    return [2 * (x / width + anchorX) - 1, up * (2 * (y / height + anchorY) - 1), 0, 1];
  };
}

export function createLens(camera: Camera, surface: Surface): Lens {
  const [ratioX, ratioY] = camera.units === 'physical' ? [1, 1] : pixelRatioOf(surface);
  const viewport: Edges = camera.viewport
    ? edgesOf('camera.viewport', camera.viewport, ratioX, ratioY)
    : [0, 0, surface.width, surface.height];
  const [left, top, right, bottom] = viewport;
  const width = right - left;
  const height = bottom - top;

  let toClip: Mapping;
  let leastDepth = -1;
  if ('projection' in camera) {
    const project = byMatrix(numbers('camera.projection', camera.projection, 16));
    const view = camera.view && byMatrix(numbers('camera.view', camera.view, 16));
    toClip = (point) => project(view ? view(point) : point);
    if (camera.depth === 'zero-to-one') leastDepth = 0;
  } else {
    toClip = flatCamera(camera, width / ratioX, height / ratioY);
  }
  return {
    toClip,
    toScreen: ([x, y, , w]) => [left + ((1 + x / w) * width) / 2, top + ((1 - y / w) * height) / 2],
    // Which of the two is the near plane does not matter, so reversed depth needs no setting.
    depthLimits: [([, , z, w]) => z - leastDepth * w, ([, , z, w]) => w - z],
    viewport,
  };
}

/** Whether a point of clip space lies between the near and far planes. */
export function inDepthRange(lens: Lens, point: Vector): boolean {
  return point[3] > 0 && lens.depthLimits.every((distance) => distance(point) >= 0);
}
