import type { CaptureOptions, EntityOptions, GrabOptions, StoreOptions } from './options';
import type { CaptureResult, Grabber, Shot, ShotError, Stats } from './results';

export interface Events {
  /** A shot was taken, and saved if `auto_save` is on. */
  shot(shot: Shot): unknown;
  /** A shot or the set-up failed. With no listener, each code is logged once. */
  error(error: ShotError): unknown;
  /**
   * A frame was drawn. A request made in the listener gets this very frame. If `certain` is false,
   * the game may have skipped the frame, and such a request then ends as `no-frame`.
   */
  frame(frame: number, certain: boolean): unknown;
  /** The game threw an error that nobody caught. Node ends once the listener's promise settles. */
  uncaught(error: { name: string; message: string; stack?: string }): unknown;
  /** `close()` was called. It waits for the listener, which may `store` but not await `close`. */
  close(): unknown;
}

/** No method throws into the game, and no request rejects: failures are results. */
export interface Shots<Entity = never, CameraChoice = never> {
  /** Takes a shot of the frame being made, or between frames, of the next one. */
  capture(descriptionOrOptions?: string | CaptureOptions): Promise<CaptureResult>;
  capture(key: string, description: string, options?: CaptureOptions): Promise<CaptureResult>;
  capture(key: string, options: CaptureOptions): Promise<CaptureResult>;

  /** Takes a shot cropped to an entity. Needs an adapter. */
  captureEntity(
    entity: Entity,
    keyOrOptions?: string | EntityOptions<CameraChoice>,
  ): Promise<CaptureResult>;
  captureEntity(
    entity: Entity,
    key: string,
    description?: string,
    options?: EntityOptions<CameraChoice>,
  ): Promise<CaptureResult>;
  captureEntity(
    entity: Entity,
    key: string,
    options: EntityOptions<CameraChoice>,
  ): Promise<CaptureResult>;

  /** Reads frames as pixels instead of keeping shots. An entity is pinned now, for all grabs. */
  createGrabber(options?: GrabOptions<Entity, CameraChoice>): Grabber;
  /**
   * Keeps a picture or clip of your own making as a shot: in its ring, and through the sink. Leave
   * its bytes unchanged meanwhile. If a promise is given and rejects, that is the result.
   */
  store(options: StoreOptions | Promise<StoreOptions>): Promise<CaptureResult>;

  /** Says that the frame is drawn. The first call turns automatic timing off, and the adapter's. */
  endFrame(): void;

  /** The shots of one ring, or of all, oldest first. */
  list(key?: string): Shot[];
  latest(key?: string): Shot | undefined;
  /** Empties one ring, or all. No file is deleted. */
  clear(key?: string): void;

  /** Flushes, then saves what one ring, or all, hold unsaved. Gives a result for each of those. */
  save(key?: string): Promise<CaptureResult[]>;
  /** Waits for every copy under way to be encoded and saved; not for requests that need a frame. */
  flush(): Promise<void>;
  /** Flushes, ends waiting requests as `closed` and frees everything but the rings. */
  close(): Promise<void>;
  [Symbol.asyncDispose](): Promise<void>;

  /** Resolves once config and font are loaded. If it rejects, shots are still taken. */
  readonly ready: Promise<void>;
  /** Returns a function that removes the listener. */
  on<Name extends keyof Events>(event: Name, listener: Events[Name]): () => void;
  stats(): Stats;
}
