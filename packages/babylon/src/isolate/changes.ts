/** Changes to the game's objects that last for one draw. */
export class Changes {
  readonly #undos: (() => void)[] = [];

  set<Owner, Key extends keyof Owner>(owner: Owner, key: Key, value: Owner[Key]): void {
    const before = owner[key];
    owner[key] = value;
    this.onUndo(() => {
      owner[key] = before;
    });
  }

  onUndo(undo: () => void): void {
    this.#undos.push(undo);
  }

  /** The last change first. */
  undo(): void {
    for (const undo of this.#undos.splice(0).reverse()) undo();
  }
}
