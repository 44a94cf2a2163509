import type { CaptureResult, GrabOptions, Shot } from 'ringshot';

export type Output = 'frames' | 'contact-sheet' | 'sprite-sheet' | 'apng' | 'gif' | 'video';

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

/** An `AudioNode` or a `MediaStream`, in words that a project without DOM types knows too. */
type AudioSource = { readonly numberOfOutputs: number } | { getAudioTracks(): unknown };

/** Which frames to take, and what of each. */
export interface SampleOptions<Entity = never, CameraChoice = never>
  extends GrabOptions<Entity, CameraChoice> {
  /** Below 1 it shrinks frames. A whole number above 1 enlarges them without smoothing. Default 1. */
  scale?: number;
  /** Takes every Nth frame. Default 1. */
  every?: number;
  /** Bound on the frames held. Default: 1 GiB for a sequence, 256 MiB for a replay. */
  maxBytes?: number;
  /** The sound for videos: the `AudioNode` that feeds the speakers, or a `MediaStream`. */
  audio?: AudioSource;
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
  /** Saves only this many seconds before the newest sample at the call. Default: all that is held. */
  last?: number;
}

export interface ReplayOptions<Entity = never, CameraChoice = never>
  extends SampleOptions<Entity, CameraChoice> {
  /** How many sampled frames to keep, exactly as they were drawn. */
  length: number;
  /** Saves by itself on an uncaught error. `true` makes an APNG under the key `errors`. */
  saveOnError?: boolean | Partial<SaveReplayOptions>;
}

/** The options of a replay that is held compressed. */
export interface TimedReplayOptions<Entity = never, CameraChoice = never>
  extends Omit<ReplayOptions<Entity, CameraChoice>, 'length'> {
  /** How much of the past to keep, at least. */
  seconds: number;
  /** The container that `save()` is expected to ask for, and its default. Default `webm`. */
  container?: 'webm' | 'mp4';
  /** Keeps the replay on disk too. After a crash, the next start stores it under the key `crashes`. */
  persist?: boolean;
}

/**
 * As the result of `capture`. `shot.clip` lists the frames and gaps, and `warning` names the gaps.
 * With the output `frames`, `shots` holds every file, and `shot` is the first.
 */
export type ClipResult = CaptureResult & { shots?: Shot[] };

/** What a replay holds. The optional fields are there for one that was given `seconds`. */
export interface ReplayStats {
  frames: number;
  bytes: number;
  /** From the oldest frame to the newest. */
  seconds?: number;
  /** Whether the frames are held as video. */
  lossy?: boolean;
  /** Whether `maxBytes` keeps it from holding the `seconds` that were asked for. */
  shortOfRoom?: boolean;
}

export interface Replay {
  /** Makes a clip of the frames before the call, and `after` more. Recording goes on. */
  save(options: SaveReplayOptions): Promise<ClipResult>;
  stats(): ReplayStats;
  /** Stops recording and frees the frames; saves under way finish. `shots.close()` does so too. */
  close(): void;
}

/** What `createReplay` gives. Apart from `Replay`, so that a game's own stand-in for one stays valid. */
export interface PausableReplay extends Replay {
  /** Records nothing until `resume()`. What is held stays, and can be saved. */
  pause(): void;
  resume(): void;
}
