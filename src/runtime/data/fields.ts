import type { Reference } from './lookup.js';
import { isShielded, member, missing, ownerOf, type Fields } from './member.js';
import { isUnsettled } from './promises.js';

// Generated code reads `item.name` directly. That is safe where no built-in prototype but Object's
// is in the way, since the names on that one are never read so. Any other item is read through
// `guarded`, which gives `Plain` to send a tag to its slow path.

/** `Object`, under a name that generated code can be given. */
export const Plain: ObjectConstructor = Object;

export const plainPrototype: object = /* @__PURE__ */ (() => Object.prototype)();

export const prototypeOf: (value: unknown) => unknown = /* @__PURE__ */ (() =>
  Object.getPrototypeOf)();

/** Only a Proxy that claims to have every key has this one. */
export const NO_KEY = 'flong: no key';

/** Whether generated code takes a name for the holder's own. A Proxy may say so by its `has` trap. */
export const countsAsOwn = (holder: object, name: PropertyKey): boolean =>
  Object.hasOwn(holder, name) ||
  (prototypeOf(holder) === plainPrototype &&
    holder.constructor === Plain &&
    name in holder &&
    !(name in plainPrototype || NO_KEY in holder));

const empty: Fields = {};

const guards: ProxyHandler<unknown[]> = {
  get([item], name: string) {
    // An earlier step gave this, so the rest of the path must pass it on.
    const value = item === Plain ? item : member(item, name);
    if (value !== missing) return value;
    // It is a built-in's, which one dialect may read, or the item may be a Promise.
    return ownerOf(item, name) || isUnsettled(item) ? Plain : undefined;
  },
  has: ([item], name) => name in Object(item),
};

const guarded = (item: unknown): Fields => new Proxy([item], guards) as unknown as Fields;

/**
 * Whether code may read a name directly. Every object would answer to `__proto__`, or to whatever
 * has polluted Object.prototype, and in Node 20 an iterator with its `next` passes for a plain object.
 */
export const isLoadable = (name: string): boolean => name !== 'next' && !(name in plainPrototype);

/** Whether a function that a tag read directly is the data's own. Modules of format 2 do read `next`. */
export const isOfData = (found: unknown, { name, path }: Reference): boolean =>
  found !== Plain && (path?.at(-1) ?? name) !== 'next';

/** Apart from its indexes, a string has one name of its own. */
const ofText: Fields = { length: Plain };

const safePrototypes = /* @__PURE__ */ new WeakMap<object, boolean>();

function isSafe(prototype: object | null): boolean {
  if (prototype === null || prototype === Object.prototype) return true;
  let known = safePrototypes.get(prototype);
  if (known === undefined) {
    const isBuiltIn = Object.getOwnPropertyNames(prototype).some(
      // A thenable counts as a Promise.
      (name) => name === 'then' || (name !== 'constructor' && isShielded(prototype, name)),
    );
    known = !isBuiltIn && isSafe(Object.getPrototypeOf(prototype) as object | null);
    safePrototypes.set(prototype, known);
  }
  return known;
}

/** Whether an item is an object whose names, but for those of Object's prototype, can be read directly. */
export const isOrdinary = (item: unknown): boolean =>
  typeof item === 'object' && item !== null && isSafe(Object.getPrototypeOf(item) as object | null);

/** What to read names from when `item` is not a plain object. No name may be an index. */
export function fieldsIn(item: unknown): Fields {
  if (typeof item === 'string') return ofText;
  if (item == null || typeof item === 'number' || typeof item === 'boolean') return empty;
  return isSafe(Object.getPrototypeOf(item) as object | null) ? (item as Fields) : guarded(item);
}

/** What to read an index or `length` from. */
export function itemsIn(item: unknown, key: number | 'length'): Fields {
  const isList = typeof item === 'string' || Array.isArray(item);
  if (!isList) return fieldsIn(item);
  return key === 'length' || key < item.length ? (item as unknown as Fields) : guarded(item);
}
