// How ringshot has a sink's worker store a shot before the game's thread has the file. That spares
// the thread a call and a reply. The sink's `save` is still called, and has the last word.
import type { Errand } from './errand';

/**
 * The key of an `OfferAhead` on a sink's `save` function. A game that puts its own `save` in front
 * thus sees each shot before anything is stored.
 */
export const SAVE_AHEAD: unique symbol = Symbol.for('ringshot.saveAhead');

/** Made by the sink, and given back to its `save`. */
export interface Ahead {
  /** Its input lacks the file's `blob`. It gives the path. */
  errand: Errand;
  /** By this the sink knows a shot that the errand has stored without saying so in time. */
  ticket?: string;
  /** Set if the errand has stored the shot. */
  path?: string | undefined;
}

export interface WithAhead {
  ahead?: Ahead | undefined;
}

/** All that names a shot. */
export interface ShotHead {
  key: string;
  description: string;
  frame: number;
  timestamp: number;
  format: 'png' | 'jpeg';
}

/** Gives nothing if this shot has to go the usual way. */
export type OfferAhead = (head: ShotHead, maxFiles: number | undefined) => Ahead | undefined;
