import type { Fields } from './member.js';

// Generated code reads `item.name` directly, and takes the slow path whenever it gets a function.
// That is safe on plain objects, arrays and class instances, which inherit only functions from
// built-ins. A Map, an Error or a RegExp inherits values too, so it is read through `opaque`.

/** `Object`, under a name that generated code can be given. */
export const Plain: ObjectConstructor = Object;

const empty: Fields = {};

const opaque: Fields = /* @__PURE__ */ new Proxy(empty, { get: () => fieldsOf });

/** What to read names from when `item` is not a plain object. */
export function fieldsOf(item: unknown): Fields {
  if (item == null || typeof item === 'number' || typeof item === 'boolean') return empty;
  return typeof item === 'string' ||
    Array.isArray(item) ||
    empty.toString.call(item) === '[object Object]'
    ? (Object(item) as Fields)
    : opaque;
}
