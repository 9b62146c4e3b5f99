import { isShielded, type Fields } from './member.js';

// Generated code reads `item.name` directly, and takes the slow path whenever it gets a function.
// That is safe where no built-in prototype but Object's is in the way, since that one holds only
// functions. Any other item is read through `opaque`, which answers every name with a function.

/** `Object`, under a name that generated code can be given. */
export const Plain: ObjectConstructor = Object;

export const plainPrototype: object = /* @__PURE__ */ (() => Object.prototype)();

export const prototypeOf: (value: unknown) => unknown = /* @__PURE__ */ (() =>
  Object.getPrototypeOf)();

const empty: Fields = {};

const opaque: Fields = /* @__PURE__ */ new Proxy(empty, { get: () => Plain });

/** Apart from its indexes, a string has one name of its own. */
const ofText: Fields = { length: Plain };

const safePrototypes = /* @__PURE__ */ new WeakMap<object, boolean>();

function isSafe(prototype: object | null): boolean {
  if (prototype === null || prototype === Object.prototype) return true;
  let known = safePrototypes.get(prototype);
  if (known === undefined) {
    const isBuiltIn = Object.getOwnPropertyNames(prototype).some(
      (name) => name !== 'constructor' && isShielded(prototype, name),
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
  return isSafe(Object.getPrototypeOf(item) as object | null) ? (item as Fields) : opaque;
}

/** What to read an index or `length` from. */
export function itemsIn(item: unknown, key: number | 'length'): Fields {
  const isList = typeof item === 'string' || Array.isArray(item);
  if (!isList) return fieldsIn(item);
  return key === 'length' || key < item.length ? (item as unknown as Fields) : opaque;
}

/** Format 1's `fieldsIn` and `itemsIn` in one, which trusts the prototypes of lists and strings. */
export function fieldsOf(item: unknown): Fields {
  return typeof item === 'string' || Array.isArray(item)
    ? (Object(item) as Fields)
    : fieldsIn(item);
}
