// All the values in some data that one scope's item could be. It runs none of the user's code, and
// reads no iterator.
import { valuesInOrder } from '../../runtime/data/key-order.js';
import { member, missing, ownerOf } from '../../runtime/data/member.js';
import { isThenable } from '../../runtime/data/promises.js';
import { isIterable } from '../../runtime/data/iterables.js';

const MOST_LISTED_FOR_HINTS = 20;

/** Only a render could tell what this stands for. */
const OPAQUE = Symbol();

const isOpaque = (value: unknown): boolean =>
  value === OPAQUE || typeof value === 'function' || isThenable(value);

function peek(holder: unknown, name: string): unknown {
  const owner = ownerOf(holder, name);
  const isGetter = owner != null && 'get' in (Object.getOwnPropertyDescriptor(owner, name) ?? {});
  return isGetter ? OPAQUE : member(holder, name);
}

function itemsOf(value: unknown, loopsOverKeys: boolean): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (value instanceof Set || value instanceof Map) return [...(value as Set<unknown>)];
  if (isIterable(value) || Symbol.asyncIterator in Object(value)) return [OPAQUE];
  if (!loopsOverKeys) return [value];
  const hasGetters = Object.keys(Object(value) as object).some(
    (key) => peek(value, key) === OPAQUE,
  );
  return typeof value !== 'object' ? [] : hasGetters ? [OPAQUE] : valuesInOrder(value!);
}

export class Samples {
  static #count = 0;
  readonly id = Samples.#count++;
  readonly #values: readonly unknown[];
  readonly #derived = new Map<string | boolean, Samples | undefined>();
  /** With no example, as for the items of an empty list, any name could be right. */
  readonly isUnknown: boolean;

  /** `given` are the keys that a partial gets beside these values. */
  constructor(
    values: readonly unknown[],
    private readonly given: ReadonlyMap<string, Samples> = new Map(),
  ) {
    this.#values = values.filter((value) => value != null);
    this.isUnknown = this.#values.length === 0 || this.#values.some(isOpaque);
  }

  /** Whether a block on it has no item of its own. */
  get isBoolean(): boolean {
    return !this.isUnknown && this.#values.every((value) => typeof value === 'boolean');
  }

  /** Nothing, if none of the values has this name. */
  member(name: string): Samples | undefined {
    if (this.given.has(name) || this.isUnknown) return this.given.get(name) ?? UNKNOWN;
    if (!this.#derived.has(name)) {
      const found = this.#values
        .map((value) => peek(value, name))
        .filter((each) => each !== missing);
      this.#derived.set(name, found.length > 0 ? new Samples(found) : undefined);
    }
    return this.#derived.get(name);
  }

  /** The items of those that are lists. Any other value is one item, unless it `loopsOverKeys`. */
  items(loopsOverKeys: boolean): Samples {
    if (this.isUnknown) return this;
    if (!this.#derived.has(loopsOverKeys))
      this.#derived.set(
        loopsOverKeys,
        new Samples(this.#values.flatMap((value) => itemsOf(value, loopsOverKeys))),
      );
    return this.#derived.get(loopsOverKeys)!;
  }

  with(given: ReadonlyMap<string, Samples>): Samples {
    return new Samples(this.#values, new Map([...this.given, ...given]));
  }

  get keys(): string[] {
    const records = this.#values.filter(
      (value) => typeof value === 'object' && !Array.isArray(value),
    );
    const own = records.slice(0, MOST_LISTED_FOR_HINTS).flatMap((value) => Object.keys(value!));
    const ofLists = this.#values.some(Array.isArray) ? ['length'] : [];
    return [...new Set([...this.given.keys(), ...own, ...ofLists])];
  }
}

export const UNKNOWN = new Samples([]);
