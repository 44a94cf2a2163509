/** Something that happens in a game. It lets the rules stay unaware of screenshots. */
export interface Signal<Value = void> {
  listen(listener: (value: Value) => unknown): void;
  emit(value: Value): void;
}

export function createSignal<Value = void>(): Signal<Value> {
  const listeners: ((value: Value) => unknown)[] = [];
  return {
    listen: (listener) => listeners.push(listener),
    emit(value) {
      for (const listener of listeners) listener(value);
    },
  };
}
