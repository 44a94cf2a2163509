/** An object, and values for properties that it has. */
export type Change = readonly [target: object, values: Record<string, unknown>];

/** Runs `action` with the changes made, and takes them back even if it throws. */
export function withTemporaryValues(changes: Change[], action: () => void): void {
  const originals = changes.map(([target, values]): Change => {
    const entries = Object.keys(values).map((name) => [name, Reflect.get(target, name)]);
    return [target, Object.fromEntries(entries)];
  });
  try {
    for (const [target, values] of changes) Object.assign(target, values);
    action();
  } finally {
    for (const [target, values] of originals) Object.assign(target, values);
  }
}
