type Method = (...args: unknown[]) => unknown;
type Methods = Record<string, Method>;

interface Interception {
  listeners: Set<() => void>;
  undos: (() => void)[];
}

// Shared, so that two watches of one context can end in any order and leave nothing behind.
const interceptions = new WeakMap<object, Interception>();

function shadow(object: Methods, name: string, listeners: Set<() => void>): () => void {
  const inner = object[name] as Method;
  const wasOwn = Object.hasOwn(object, name);
  function outer(this: unknown, ...args: unknown[]): unknown {
    for (const listener of listeners) listener();
    return inner.apply(this, args);
  }
  Reflect.set(object, name, outer);
  return () => {
    // If something else has wrapped it since, ours stays in the chain and only passes calls on.
    if (object[name] !== outer) return;
    if (wasOwn) object[name] = inner;
    else delete object[name];
  };
}

/**
 * Calls `listener` before each of these methods of this one object. Its prototype is not touched.
 * Returns the undo.
 */
export function intercept(object: object, names: string[], listener: () => void): () => void {
  const entry = interceptions.get(object) ?? { listeners: new Set(), undos: [] };
  interceptions.set(object, entry);
  const { listeners } = entry;
  if (!listeners.size) {
    const present = names.filter((name) => name in object);
    entry.undos = present.map((name) => shadow(object as Methods, name, listeners));
  }
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (!listeners.size) for (const undo of entry.undos.splice(0)) undo();
  };
}
