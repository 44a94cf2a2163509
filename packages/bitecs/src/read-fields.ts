import type { Ecs } from './ecs';
import { invalidOption } from './errors';

/** An entity's values by field name; nothing if it lacks the component. */
export type Reader<Values> = (eid: number) => Values | undefined;

type Store = Record<string | number, unknown>;

/**
 * With versioning, some games index by the whole id, as bitecs does, and others by the id without
 * its version. Only the latter can work for a typed array.
 */
function entry(ecs: Ecs, store: unknown, eid: number): unknown {
  const whole = ArrayBuffer.isView(store) ? undefined : (store as Store)[eid];
  return whole ?? (store as Store)[ecs.index(eid)];
}

/**
 * Reads the option `name`, which is a component in either layout or a function.
 *
 * @param shapes The fields that it must have: all those of one of the lists.
 */
export function reader<Values>(
  ecs: Ecs,
  name: string,
  option: unknown,
  ...shapes: string[][]
): Reader<Values> {
  if (option === undefined) return () => undefined;
  const fits = (value: unknown): boolean =>
    shapes.some((fields) => fields.every((field) => field in Object(value)));
  const wanted = shapes.map((fields) => `{ ${fields.join(', ')} }`).join(' or ');
  const checked = (value: unknown, eid: number): Values => {
    if (fits(value)) return value as Values;
    throw invalidOption(
      `bitecsAdapter: ${name} must give ${wanted}, but does not for entity ${eid}.`,
    );
  };

  if (typeof option === 'function') {
    return (eid) => {
      const value = option(eid);
      return value ? checked(value, eid) : undefined;
    };
  }
  if (Array.isArray(option)) {
    return (eid) => (ecs.has(eid, option) ? checked(entry(ecs, option, eid), eid) : undefined);
  }
  if (!fits(option)) {
    throw invalidOption(
      `bitecsAdapter: ${name} must be a component with the fields ${wanted}. For other names, ` +
        'pass a function that gives these for an entity.',
    );
  }
  return (eid) => {
    if (!ecs.has(eid, option as object)) return undefined;
    const columns = Object.entries(option as Store).filter(
      ([, column]) => column && typeof column === 'object',
    );
    return Object.fromEntries(
      columns.map(([field, column]) => [field, entry(ecs, column, eid)]),
    ) as Values;
  };
}
