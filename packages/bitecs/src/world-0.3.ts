import type { Ecs, Edge, Watcher } from './ecs';

type Query = (world: object) => readonly number[];

/** What is used of bitecs 0.3. */
export interface Bitecs03 {
  getAllEntities: Query;
  hasComponent(world: object, component: object, eid: number): boolean;
  defineComponent(): object;
  Not(component: object): unknown;
  defineQuery(terms: readonly unknown[]): Query;
  enterQuery(query: Query): Query;
  exitQuery(query: Query): Query;
  removeQuery(world: object, query: Query): void;
}

/** A bitecs 0.3 world; nothing if `world` is none. */
export function world03(bitecs: Bitecs03, world: object): Ecs | undefined {
  // 0.3 exports none of its symbols.
  const key = Object.getOwnPropertySymbols(world).find(
    (symbol) => symbol.description === 'entityComponents',
  );
  if (!key) return undefined;
  const identity = (eid: number): object | undefined => Reflect.get(world, key).get(eid);

  const watch = (terms: readonly unknown[], edge: Edge): Watcher => {
    // Queries of our own, since polling empties their lists. They are never run: that would commit
    // removals. Every entity matches the second one until it is removed.
    const query = bitecs.defineQuery(terms);
    const living = bitecs.defineQuery([bitecs.Not(bitecs.defineComponent())]);
    const pollEntered = bitecs.enterQuery(query);
    const pollExited = bitecs.exitQuery(query);
    const pollRemoved = bitecs.exitQuery(living);
    const members = new Map(pollEntered(world).map((eid) => [eid, identity(eid)]));
    pollRemoved(world);
    return {
      // Leaving takes an entity off the entered list and the reverse, so one that did both is found
      // by comparing with the members. Only removal puts an entity on both lists.
      drain() {
        const removed = new Set(pollRemoved(world));
        const exited = new Set(pollExited(world));
        const found: number[] = [];
        const isMember = (eid: number): boolean => members.get(eid) === identity(eid);
        for (const eid of pollEntered(world)) {
          if (exited.has(eid)) continue;
          if (edge === 'enter' || isMember(eid)) found.push(eid);
          members.set(eid, identity(eid));
        }
        for (const eid of exited) {
          if (!removed.has(eid) && (edge === 'exit' || !isMember(eid))) found.push(eid);
          members.delete(eid);
        }
        return found;
      },
      stop() {
        for (const own of [query, living]) bitecs.removeQuery(world, own);
      },
    };
  };

  return {
    entities: () => bitecs.getAllEntities(world),
    has: (eid, component) => bitecs.hasComponent(world, component, eid),
    identity,
    index: (eid) => eid,
    relation: () => undefined,
    watch,
  };
}
