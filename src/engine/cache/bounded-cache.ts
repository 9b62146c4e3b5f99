/**
 * A cache of at most `mostEntries` entries and `mostWeight` in weight, plus one entry. It keeps two
 * generations and drops the older whole, so a hit costs one lookup and no bookkeeping.
 */
export class BoundedCache<Value> {
  #young = new Map<string, Weighed<Value>>();
  #old = new Map<string, Weighed<Value>>();
  #youngWeight = 0;

  constructor(
    private readonly mostEntries = 2000,
    private readonly mostWeight = 4_000_000,
  ) {}

  get(key: string): Value | undefined {
    const entry = this.#young.get(key);
    if (entry) return entry.value;
    const aged = this.#old.get(key);
    if (aged) this.set(key, aged.value, aged.weight);
    return aged?.value;
  }

  /** `weight` is in characters of source. */
  set(key: string, value: Value, weight: number = key.length): void {
    this.#old.delete(key);
    this.#youngWeight -= this.#young.get(key)?.weight ?? 0;
    this.#young.delete(key);
    if (
      this.#young.size >= this.mostEntries / 2 ||
      this.#youngWeight + weight > this.mostWeight / 2
    ) {
      // A lone oversized entry is kept only until the next one comes.
      this.#old =
        this.#youngWeight > this.mostWeight / 2 ? new Map<string, Weighed<Value>>() : this.#young;
      this.#young = new Map();
      this.#youngWeight = 0;
    }
    this.#young.set(key, { value, weight });
    this.#youngWeight += weight;
  }

  clear(): void {
    this.#young.clear();
    this.#old.clear();
    this.#youngWeight = 0;
  }
}

interface Weighed<Value> {
  readonly value: Value;
  readonly weight: number;
}
