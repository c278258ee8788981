/** A map that forgets its oldest entry once it holds more than `limit`. */
export class Latest<Value> extends Map<string, Value> {
  #limit: number;

  constructor(limit: number) {
    super();
    this.#limit = limit;
  }

  override set(key: string, value: Value) {
    super.set(key, value);
    if (this.size > this.#limit) this.delete(this.keys().next().value);
    return this;
  }
}
