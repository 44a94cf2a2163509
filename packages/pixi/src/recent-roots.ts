import type { Container } from 'pixi.js';

const KEPT_MS = 1000;

/**
 * The containers that were rendered in the last second of drawing. It goes by time, since a game
 * that ends its own frames does not tell the adapter. Older ones are let go, to be collected.
 */
export class RecentRoots {
  readonly #drawnAt = new Map<Container, number>();
  #latest = 0;
  #nextSweep = 0;

  note(root: Container): void {
    this.#latest = performance.now();
    this.#drawnAt.set(root, this.#latest);
    if (this.#latest > this.#nextSweep) this.#sweep();
  }

  list(): Container[] {
    this.#sweep();
    return [...this.#drawnAt.keys()];
  }

  #sweep(): void {
    this.#nextSweep = this.#latest + KEPT_MS;
    for (const [root, time] of this.#drawnAt) {
      if (time < this.#latest - KEPT_MS) this.#drawnAt.delete(root);
    }
  }
}
