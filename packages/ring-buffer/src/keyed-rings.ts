import { checkWeight } from './check';
import { RingBuffer } from './ring-buffer';

export interface KeyedRingsOptions<K, T> {
  /** Bound on the weight of all rings together. The oldest item of any ring leaves first. */
  maxWeight?: number;
  /** An item's weight: finite, and the same for as long as the item is held. Default: 1. */
  weigh?: (item: T) => number;
  /** Told of each item that a bound pushes out; not of `clear()`. */
  onEvict?: (item: T, key: K) => void;
}

type Entry<K, T> = readonly [item: T, key: K, weight: number];

/** One ring for each key, made on first use. */
export class KeyedRings<K, T> {
  readonly #rings = new Map<K, RingBuffer<Entry<K, T>>>();
  // A Set keeps insertion order, which makes it the age order across all rings.
  readonly #all = new Set<Entry<K, T>>();
  readonly #capacity: number | ((key: K) => number);
  readonly #options: KeyedRingsOptions<K, T>;
  #weight = 0;

  /** `capacity` is that of every ring, or a function that gives each key its own. */
  constructor(capacity: number | ((key: K) => number), options: KeyedRingsOptions<K, T> = {}) {
    checkWeight('maxWeight', options.maxWeight ?? 0);
    this.#capacity = capacity;
    this.#options = options;
  }

  get size(): number {
    return this.#all.size;
  }

  get weight(): number {
    return this.#weight;
  }

  /** Adds an item. Returns the item that left for it, or the first of them if several did. */
  push(key: K, item: T): T | undefined {
    const { maxWeight = Infinity, weigh = () => 1, onEvict } = this.#options;
    const capacity = this.#capacity;
    const entry: Entry<K, T> = [item, key, checkWeight('weight', weigh(item))];
    const ring =
      this.#rings.get(key) ??
      new RingBuffer(typeof capacity === 'function' ? capacity(key) : capacity);
    const displaced = ring.push(entry);
    const evicted = displaced ? [this.#forget(displaced)] : [];
    this.#rings.set(key, ring);
    this.#all.add(entry);
    this.#weight += entry[2];

    while (this.#weight > maxWeight && this.size > 1) {
      const [oldest] = this.#all as unknown as [Entry<K, T>];
      const home = this.#rings.get(oldest[1]);
      home?.shift();
      if (!home?.size) this.#rings.delete(oldest[1]);
      evicted.push(this.#forget(oldest));
    }
    for (const [gone, goneKey] of evicted) onEvict?.(gone, goneKey);
    return evicted[0]?.[0];
  }

  /** The items of one key, or of all keys, oldest first. */
  list(key?: K): T[] {
    return this.#entries(key).map(([item]) => item);
  }

  /** The keys that hold an item. */
  keys(): K[] {
    return [...this.#rings.keys()];
  }

  /** Empties one ring, or all. */
  clear(key?: K): void {
    for (const entry of this.#entries(key)) this.#rings.delete(this.#forget(entry)[1]);
  }

  #entries(key?: K): Entry<K, T>[] {
    return [...(key === undefined ? this.#all : (this.#rings.get(key) ?? []))];
  }

  #forget(entry: Entry<K, T>): Entry<K, T> {
    this.#all.delete(entry);
    this.#weight = this.size && this.#weight - entry[2];
    return entry;
  }
}
