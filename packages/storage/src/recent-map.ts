const CAPACITY = 1024;

/** A map that forgets the entries which were set longest ago, so a long run leaks nothing. */
export class RecentMap<Value> extends Map<string, Value> {
  override set(key: string, value: Value): this {
    this.delete(key);
    if (this.size >= CAPACITY) this.delete(this.keys().next().value as string);
    return super.set(key, value);
  }
}
