import type { BurnInSettings, KeySettings } from '@ringshot/config/object';
import type { Metadata } from '@ringshot/encoders';
import type { Done } from '@ringshot/offload/serve';
import type { Pixels, RawFrame, Rect } from '@ringshot/readback';
import type { Shot } from '../api/results';

export type ShotMetadata = Omit<Metadata, 'version'>;

export interface FontFile {
  bytes: Uint8Array;
  name: string;
}

export interface Encoding {
  metadata: ShotMetadata;
  settings: KeySettings;
  burnIn: BurnInSettings;
}

export interface EncodedFile extends Pick<Shot, 'bytes' | 'format' | 'width' | 'height'> {
  /** For the sink, in a browser. Made in the worker, since making one copies the bytes. */
  blob?: Blob | undefined;
}

/** One picture to make from a copy: encoded, or else as pixels. */
export interface CropJob {
  /** Within the copy. */
  rect: Rect;
  encoding?: Encoding | undefined;
  scale?: number | undefined;
}

export type CropReply =
  | { blank: boolean; file: EncodedFile }
  | { blank: boolean; pixels: Pixels }
  | { error: { code?: string | undefined; message: string } };

export interface CopyJob {
  raw: RawFrame;
  crops: CropJob[];
  /** Make nothing of a copy that looks like one of these. */
  skip: CopyReply['look'][];
}

export interface CopyReply {
  /** Set if the whole copy is what its source gives when nothing was drawn. */
  look: 'transparent' | 'black' | undefined;
  crops: CropReply[];
  /** The copy's memory, handed back for reuse. */
  spare?: ArrayBuffer | undefined;
}

/** What the worker can be asked to do. */
export type Tasks = {
  loadFont(file: FontFile): Promise<Done<undefined>>;
  encodeCopy(job: CopyJob): Promise<Done<CopyReply>>;
  encode(input: { pixels: Pixels; encoding: Encoding }): Promise<Done<EncodedFile>>;
  label(input: { bytes: Uint8Array; metadata: ShotMetadata }): Promise<Done<EncodedFile>>;
};
