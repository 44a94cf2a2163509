import { checkCapacity, checkWeight } from './check';

export interface RingBufferOptions<T> {
  /** Bound on the summed weight. The newest item always stays, even if it alone is heavier. */
  maxWeight?: number;
  /** An item's weight: finite, and the same for as long as the item is held. Default: 1. */
  weigh?: (item: T) => number;
  /** Told of each item that a bound pushes out, oldest first; not of `shift()` or `clear()`. */
  onEvict?: (item: T) => void;
}

/** Keeps the newest items, up to a count and optionally a weight. Iterates oldest first. */
export class RingBuffer<T> implements Iterable<T> {
  // Grows as items arrive, so a large capacity costs nothing until it is used.
  #slots: (T | undefined)[] = [];
  #head = 0;
  #size = 0;
  #weight = 0;
  #capacity: number;
  readonly #maxWeight: number;
  readonly #weigh: (item: T) => number;
  readonly #onEvict: ((item: T) => void) | undefined;

  constructor(
    capacity: number,
    { maxWeight = Infinity, weigh = () => 1, onEvict }: RingBufferOptions<T> = {},
  ) {
    this.#capacity = checkCapacity(capacity);
    this.#maxWeight = checkWeight('maxWeight', maxWeight);
    this.#weigh = weigh;
    this.#onEvict = onEvict;
  }

  get capacity(): number {
    return this.#capacity;
  }

  get size(): number {
    return this.#size;
  }

  get weight(): number {
    return this.#weight;
  }

  /** Adds an item. Returns the item that left for it, or the oldest of them if several did. */
  push(item: T): T | undefined {
    const weight = checkWeight('weight', this.#weigh(item));
    const evicted = this.#shrink(this.#capacity - 1, this.#maxWeight - weight);
    if (this.#size === this.#slots.length) {
      this.#relocate(Math.min(this.#capacity, this.#size * 2 + 1));
    }
    this.#slots[(this.#head + this.#size++) % this.#slots.length] = item;
    this.#weight += weight;
    return this.#report(evicted)[0];
  }

  /** The item at `index`: 0 is the oldest, -1 the newest. */
  at(index: number): T | undefined {
    const offset = index < 0 ? index + this.#size : index;
    if (offset < 0 || offset >= this.#size) return undefined;
    return this.#slots[(this.#head + offset) % this.#slots.length];
  }

  /** Removes and returns the oldest item. */
  shift(): T | undefined {
    if (!this.#size) return undefined;
    const item = this.at(0) as T;
    this.#slots[this.#head] = undefined;
    this.#head = (this.#head + 1) % this.#slots.length;
    // Restarting from 0 keeps rounding errors of fractional weights from piling up.
    this.#weight = --this.#size ? this.#weight - this.#weigh(item) : 0;
    return item;
  }

  /** Changes the capacity. Returns the items that no longer fit, oldest first. */
  resize(capacity: number): T[] {
    this.#capacity = checkCapacity(capacity);
    const evicted = this.#shrink(capacity, Infinity);
    this.#relocate(this.#size);
    return this.#report(evicted);
  }

  clear(): void {
    this.#slots = [];
    this.#head = this.#size = this.#weight = 0;
  }

  *[Symbol.iterator](): IterableIterator<T> {
    for (let index = 0; index < this.#size; index++) yield this.at(index) as T;
  }

  #shrink(size: number, weight: number): T[] {
    const evicted: T[] = [];
    while (this.#size > size || (this.#size && this.#weight > weight)) {
      evicted.push(this.shift() as T);
    }
    return evicted;
  }

  // Runs once the ring is consistent again, so the callback may use the ring or throw.
  #report(evicted: T[]): T[] {
    for (const item of evicted) this.#onEvict?.(item);
    return evicted;
  }

  #relocate(length: number): void {
    this.#slots = Array.from({ length }, (_, index) => this.at(index));
    this.#head = 0;
  }
}
