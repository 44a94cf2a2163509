import type { ShotFile } from '@ringshot/storage';

/** All that is known of one saved file. */
export interface ShotDetails extends Omit<ShotFile, 'bytes' | 'clip'> {
  /** `<folder>/<name>` under the output folder. */
  file: string;
  size: number;
  width?: number;
  height?: number;
  region?: { x: number; y: number; width: number; height: number };
  data?: unknown;
  clip?: {
    output: string;
    frames: number[];
    times: number[];
    gaps: { frame: number; code: string }[];
    atlas?: { frames: object; animations?: object };
  };
}

/** What the gallery needs of each of thousands of files. Long texts are cut. */
export interface ShotSummary extends Omit<ShotDetails, 'region' | 'data' | 'clip'> {
  /** The start of `data` as JSON, to search in. */
  dataText?: string;
  clip?: { output: string; frames: number; gaps: number };
}

/** How the folder differs from what the asker has seen. */
export interface Listing {
  /** To send as `since` next time. */
  cursor: string;
  /** True: `added` is the whole folder, and replaces what the asker has. */
  isComplete: boolean;
  added: ShotSummary[];
  removed: string[];
  outputDir: string;
  /** For a listing in parts: older files have yet to be read. Ask again. */
  hasMore?: true;
}
