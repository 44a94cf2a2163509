import type { WorldContext } from 'bitecs';
import type { Ecs, Edge, Watcher } from './ecs';

export type Bitecs04 = typeof import('bitecs');

/** A bitecs 0.4 world; nothing if `world` is none. */
export function world04(bitecs: Bitecs04, world: object): Ecs | undefined {
  const context: WorldContext | undefined = Reflect.get(world, bitecs.$internal);
  if (!context) return undefined;
  const identity = (eid: number): object | undefined => context.entityComponents.get(eid);

  const watch = (terms: readonly unknown[], edge: Edge): Watcher => {
    // A set is there only once the hook has returned, for an entity that matches by being created.
    const seen = new Map<number, object | undefined>();
    const hook = (edge === 'enter' ? bitecs.onAdd : bitecs.onRemove)(...terms);
    const observe = (): (() => void) =>
      bitecs.observe(world, hook, (eid) => seen.set(eid, identity(eid)));
    let { queries } = context;
    let unobserve = observe();
    return {
      drain() {
        // resetWorld() drops all observers, and every entity there is has come since.
        if (queries !== context.queries) {
          queries = context.queries;
          unobserve = observe();
          const matching = edge === 'enter' ? bitecs.query(world, [...terms], bitecs.noCommit) : [];
          for (const eid of matching) seen.set(eid, identity(eid));
        }
        const alive = [...seen].filter(
          ([eid, was]) => identity(eid) && (was ?? identity(eid)) === identity(eid),
        );
        seen.clear();
        return alive.map(([eid]) => eid);
      },
      stop: () => unobserve(),
    };
  };

  return {
    entities: () => bitecs.getAllEntities(world),
    has: (eid, component) => bitecs.hasComponent(world, eid, component),
    identity,
    index: (eid) => bitecs.getId(context.entityIndex, eid),
    relation: (value) =>
      bitecs.isRelation(value)
        ? (eid) => bitecs.getRelationTargets(world, eid, value as () => unknown)[0]
        : undefined,
    watch,
  };
}
