const KEPT = 6;

/** Keeps the few most recently used buffers of any kind. */
export class Pool<T> {
  #free: [item: T, size: number][] = [];
  #closed = false;
  readonly #destroy: ((item: T) => void) | undefined;

  constructor(destroy?: (item: T) => void) {
    this.#destroy = destroy;
  }

  /** A kept buffer of exactly `size`, if there is one. */
  take(size: number): T | undefined {
    const index = this.#free.findIndex((entry) => entry[1] === size);
    return index < 0 ? undefined : this.#free.splice(index, 1)[0]?.[0];
  }

  give(item: T, size: number): void {
    this.#free.unshift([item, size]);
    this.#keep(this.#closed ? 0 : KEPT);
  }

  /** Destroys what is kept, and whatever is given back later. */
  close(): void {
    this.#closed = true;
    this.#keep(0);
  }

  #keep(count: number): void {
    for (const [item] of this.#free.splice(count)) this.#destroy?.(item);
  }
}
