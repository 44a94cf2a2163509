import type { BurnInSettings, KeySettings } from '@ringshot/config/object';
import type { Metadata } from '@ringshot/encoders';
import type { Emptiness } from '@ringshot/pixels/unread';
import type { Pixels, RawFrame, Rect } from '@ringshot/readback';
import type { Ahead, WithAhead } from '@ringshot/worker-tasks/save-ahead';
import type { Done } from '@ringshot/worker-tasks/serve';
import type { Shot } from '../api/results';

export type ShotMetadata = Omit<Metadata, 'version'>;

/** Red, green, blue and alpha from 0 to 255, premultiplied. */
export type Color = [number, number, number, number];

/** An element around the source: the picture is laid on its `fill`, and both get its `opacity`. */
export interface Fade {
  fill: Color;
  opacity: number;
}

/** Set if a whole copy is what its source gives when nothing was drawn. */
export type Look = 'transparent' | 'black' | undefined;

export type FontFile = { bytes: Uint8Array; name: string } | 'built-in';

export interface Encoding {
  metadata: ShotMetadata;
  settings: KeySettings;
  burnIn: BurnInSettings;
  /** The longest side that the file may have, with its label. */
  maxSize: number;
}

export interface EncodedFile
  extends Pick<Shot, 'bytes' | 'format' | 'width' | 'height'>,
    WithAhead {
  /** For the sink, in a browser. Made in the worker, since making one copies the bytes. */
  blob?: Blob | undefined;
}

/** One picture to make from a copy: encoded, or else as pixels. */
export interface CropJob {
  /** Within the copy. */
  rect: Rect;
  encoding?: Encoding | undefined;
  /** Shrinks it, if below 1. */
  scale: number;
  /** Innermost first. They come after the layers, and before the background. */
  fades: Fade[];
  background?: Color | undefined;
}

/** How the page shows a layer. */
export interface Placement {
  /** From the copy's pixels to the layer's, as the six numbers of `setTransform`. */
  toLayer: [number, number, number, number, number, number];
  /** The part of the layer that shows. */
  shown: Rect;
  opacity?: number;
  /** Enlarged as blocks, not smoothed. */
  sharp?: boolean;
  /** Its own CSS background. */
  fill?: Color;
}

export interface LayerJob {
  raw: RawFrame;
  /** Jobs with the same id have the same pixels. */
  id?: number | undefined;
  placement: Placement;
  under: boolean;
  /** Leave it out if it looks like one of these. */
  skip: Look[];
}

export type CropReply =
  | (Emptiness & ({ file: EncodedFile } | { pixels: Pixels }))
  | { error: { code?: string | undefined; message: string } };

export interface CopyJob {
  raw: RawFrame;
  crops: CropJob[];
  /** Make nothing of a copy that looks like one of these. */
  skip: Look[];
  /** Those that come before the layers. */
  fades: Fade[];
  /** Bottom first. */
  layers: LayerJob[];
  /** Whether `seeThrough` is wanted. */
  checkAlpha: boolean;
  /** The sink's offer to store the one crop, which the worker takes up unless the copy is blank. */
  ahead: Ahead | undefined;
}

export interface CopyReply {
  look: Look;
  layerLooks: Look[];
  seeThrough: boolean;
  /** A privacy mode answers reads of a canvas with noise. */
  noise: boolean;
  crops: CropReply[];
  /** The copy's memory, handed back for reuse. */
  spare?: ArrayBuffer | undefined;
}

/** What the worker can be asked to do. */
export type Tasks = {
  loadFont(file: FontFile): Promise<Done<undefined>>;
  encodeCopy(job: CopyJob): Promise<Done<CopyReply>>;
  encode(input: {
    pixels: Pixels;
    encoding: Encoding;
    background?: Color | undefined;
    /** Shrinks it, if below 1. */
    scale: number;
  }): Promise<Done<EncodedFile>>;
  label(input: { bytes: Uint8Array; metadata: ShotMetadata }): Promise<Done<EncodedFile>>;
};
