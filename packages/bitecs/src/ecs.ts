/** The entities that came to match a query, or stopped matching it, since the last call. */
export interface Watcher {
  drain(): number[];
  stop(): void;
}

export type Edge = 'enter' | 'exit';

/** One world, with the differences between bitecs 0.3 and 0.4 hidden. */
export interface Ecs {
  entities(): readonly number[];
  has(eid: number, component: object): boolean;
  /**
   * An object that stands for a living entity and for no later one with the same id. Both versions
   * make a new set of components for each entity, so that set serves, at no cost to the game.
   */
  identity(eid: number): object | undefined;
  /** The id without its version. */
  index(eid: number): number;
  /** If `value` is a relation: a function that gives an entity's first target. */
  relation(value: unknown): ((eid: number) => number | undefined) | undefined;
  /** Entities that were removed are not reported. */
  watch(terms: readonly unknown[], edge: Edge): Watcher;
}
