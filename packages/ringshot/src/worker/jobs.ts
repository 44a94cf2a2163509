import type { BurnInSettings, KeySettings } from '@ringshot/config/object';
import type { Metadata } from '@ringshot/encoders';
import type { Pixels, RawFrame, Rect } from '@ringshot/readback';
import type { Shot } from '../api/results';

export type ShotMetadata = Omit<Metadata, 'version'>;

export interface Encoding {
  metadata: ShotMetadata;
  settings: KeySettings;
  burnIn: BurnInSettings;
}

/** One picture to make from a copy: encoded, or else as pixels. */
export interface Order {
  /** Within the copy. */
  rect: Rect;
  /** Make nothing of a picture that looks undrawn: if it is transparent, or also if it is black. */
  skipEmpty: 'transparent' | 'any' | undefined;
  encoding?: Encoding | undefined;
  scale?: number | undefined;
}

export interface File extends Pick<Shot, 'bytes' | 'format' | 'width' | 'height'> {
  /** For the sink, in a browser. Made in the worker, since making one copies the bytes. */
  blob?: Blob | undefined;
}

/** With no file, pixels or error, the order was skipped. */
export interface Print {
  looksUndrawn?: boolean;
  file?: File;
  pixels?: Pixels;
  error?: { code?: string | undefined; message: string };
}

export interface Job {
  raw: RawFrame;
  orders: Order[];
}

export interface Prints {
  prints: Print[];
  /** The copy's memory, handed back for reuse. */
  spare?: ArrayBuffer | undefined;
}
