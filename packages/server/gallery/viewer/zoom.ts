import { createContext } from 'preact';
import type { Size } from '../size';

const LEAST = 1 / 32;
const MOST = 64;
const MARGIN = { x: 48, y: 144 };

/** The scale, and the point of the picture that is at the centre of the stage. */
export interface Zoom {
  scale: number;
  x: number;
  y: number;
}

/** A zoom holds for pictures of the size that it was chosen on. Absent: fit the stage. */
export type ZoomState = (Zoom & Size) | undefined;

export const ZoomContext = createContext<[ZoomState, (zoom: ZoomState) => void]>([
  undefined,
  () => {},
]);

/** Small pictures grow by whole steps, so that all their pixels are the same size. */
export function fit(picture: Size, stage: Size): Zoom {
  const room = Math.min(
    (stage.width - MARGIN.x) / picture.width,
    (stage.height - MARGIN.y) / picture.height,
  );
  const scale = room > 1 ? Math.min(Math.floor(room), 8) : Math.max(room, LEAST);
  return { scale, x: picture.width / 2, y: picture.height / 2 };
}

/** Changes the scale, keeping in place the point that is (dx, dy) from the centre of the stage. */
export function rescale(zoom: Zoom, wanted: number, dx = 0, dy = 0): Zoom {
  const scale = Math.min(Math.max(wanted, LEAST), MOST);
  const shift = 1 / zoom.scale - 1 / scale;
  return { scale, x: zoom.x + dx * shift, y: zoom.y + dy * shift };
}

/** The next power of two up or down. */
export function stepScale(scale: number, direction: 1 | -1): number {
  return 2 ** ((direction > 0 ? Math.floor : Math.ceil)(Math.log2(scale)) + direction);
}
