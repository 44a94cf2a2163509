import type { Ecs } from './ecs';
import { invalidPosition } from './errors';
import { reader } from './read-fields';
import type { BitecsAdapterOptions } from './types';

/** How a world's entities are nested. */
export interface Family {
  /** The entity, its parent, and so on upwards. */
  lineage(eid: number): number[];
  /** The entity and all of its descendants. */
  subtree(eid: number): number[];
}

function parentReader(ecs: Ecs, option: BitecsAdapterOptions['parent']): (eid: number) => unknown {
  if (typeof option === 'function') return ecs.relation(option) ?? option;
  const read = reader<{ eid: number }>(ecs, 'parent', option, ['eid']);
  return (eid) => read(eid)?.eid;
}

export function createFamily(ecs: Ecs, option: BitecsAdapterOptions['parent']): Family {
  const read = parentReader(ecs, option);
  const parentOf = (eid: number): number | undefined => {
    const value = read(eid);
    const parent = typeof value === 'object' ? (value as { eid?: number } | null)?.eid : value;
    return typeof parent === 'number' && parent !== eid && ecs.identity(parent)
      ? parent
      : undefined;
  };

  return {
    lineage(eid) {
      const line = new Set<number>();
      for (let at: number | undefined = eid; at !== undefined; at = parentOf(at)) {
        if (line.has(at))
          throw invalidPosition(`Entity ${at} is its own ancestor. Check the parents.`);
        line.add(at);
      }
      return [...line];
    },
    subtree(eid) {
      const children = new Map<number, number[]>();
      for (const child of option ? ecs.entities() : []) {
        const parent = parentOf(child);
        if (parent === undefined) continue;
        if (!children.has(parent)) children.set(parent, []);
        children.get(parent)?.push(child);
      }
      const found = new Set([eid]);
      for (const member of found) for (const child of children.get(member) ?? []) found.add(child);
      return [...found];
    },
  };
}
