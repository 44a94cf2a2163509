import type { CaptureResult, GrabOptions, Shot } from 'ringshot';

export type Output = 'frames' | 'contact-sheet' | 'sprite-sheet' | 'apng' | 'video';

/** What to make of the frames. */
export interface ClipOptions {
  output: Output;
  key?: string;
  description?: string;
  /** Any JSON, stored in the file. */
  data?: unknown;
  /** For `video`. Default `webm`. */
  container?: 'webm' | 'mp4';
  /** Times the clip as if the game ran at this many frames a second. Default: the real times. */
  frameRate?: number;
  /** Ends the clip as `aborted`, with nothing more stored. */
  signal?: AbortSignal;
}

/** Which frames to take, and what of each. */
export interface SampleOptions<Entity = never, CameraChoice = never>
  extends GrabOptions<Entity, CameraChoice> {
  /** Takes every Nth frame. Default 1. */
  every?: number;
  /** Bound on the raw pixels held. Default: 1 GiB for a sequence, 256 MiB for a replay. */
  maxBytes?: number;
}

export interface SequenceOptions<Entity = never, CameraChoice = never>
  extends SampleOptions<Entity, CameraChoice>,
    ClipOptions {
  /** How many frames to take. */
  count: number;
  /** Called as each frame arrives, or turns out to be a gap. */
  onProgress?(progress: { done: number; total: number }): void;
}

export interface SaveReplayOptions extends ClipOptions {
  /** How many more frames to sample after the call. Default 0. */
  after?: number;
}

export interface ReplayOptions<Entity = never, CameraChoice = never>
  extends SampleOptions<Entity, CameraChoice> {
  /** How many sampled frames to keep. */
  length: number;
  /** Saves by itself on an uncaught error. `true` makes an APNG under the key `errors`. */
  saveOnError?: boolean | Partial<SaveReplayOptions>;
}

/**
 * As the result of `capture`. `shot.clip` lists the frames and gaps, and `warning` names the gaps.
 * With the output `frames`, `shots` holds every file, and `shot` is the first.
 */
export type ClipResult = CaptureResult & { shots?: Shot[] };

export interface Replay {
  /** Makes a clip of the frames before the call, and `after` more. Recording goes on. */
  save(options: SaveReplayOptions): Promise<ClipResult>;
  /** The frames held, and their bytes. */
  stats(): { frames: number; bytes: number };
  /** Stops recording and frees the frames; saves under way finish. `shots.close()` does so too. */
  close(): void;
}
