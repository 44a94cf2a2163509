// Phaser's own types describe one version, and leave out some of what its renderers read. These
// say what the adapter relies on in versions 3 and 4.
import type { Cameras, GameObjects, Scene } from 'phaser';

type TransformMatrix = GameObjects.Components.TransformMatrix;

export type Camera = Omit<
  Cameras.Scene2D.Camera,
  'matrix' | 'matrixCombined' | 'matrixExternal'
> & {
  /** Phaser 3: includes the camera's place on the canvas. Phaser 4: includes its scroll instead. */
  matrix: TransformMatrix;
  /** Phaser 4: the camera's place on the canvas. */
  matrixExternal?: TransformMatrix;
  /** Phaser 4: both of the above. */
  matrixCombined?: TransformMatrix;
  rotation: number;
  _follow: object | null;
};

export interface Filter {
  getPadding(): { left: number; top: number; right: number; bottom: number };
  /** Of a mask. */
  maskGameObject?: DisplayObject | null;
}

export interface FilterList {
  getActive(): Filter[];
}

/** Anything on a display list. A `Layer` has no transform. */
export interface DisplayObject {
  type: string;
  name?: string;
  visible?: boolean;
  alpha?: number;
  /** Absent once the object is destroyed. */
  scene?: Scene;
  parentContainer?: DisplayObject | null;
  /** The scene's list, or a `Layer`. */
  displayList?: object | null;
  /** The children of a `Container` or `Layer`. */
  list?: DisplayObject[];
  /** A bit for each camera that ignores the object. */
  cameraFilter: number;
  willRender(camera: Camera): boolean;
  blendMode?: number;
  x?: number;
  y?: number;
  rotation?: number;
  scaleX?: number;
  scaleY?: number;
  scrollFactorX?: number;
  scrollFactorY?: number;
  width?: number;
  height?: number;
  displayOriginX?: number;
  displayOriginY?: number;
  /** Phaser 3. */
  preFX?: { padding: number } | null;
  /** Phaser 4. */
  filters?: { internal: FilterList; external: FilterList } | null;
  filtersFocusContext?: boolean;
}

/** An entity that is on the display list of a scene that was drawn. */
export interface Subject {
  entity: DisplayObject;
  /** The layers and containers around it, outermost first. */
  ancestors: DisplayObject[];
  scene: Scene;
}
