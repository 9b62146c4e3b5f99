// Paths that start in one known scope, and search no other.
import { isOrdinary, plainPrototype } from '../data/fields.js';
import { setKeyOrder, writtenKeys } from '../data/key-order.js';
import { isShielded, member, missing, type Fields } from '../data/member.js';
import { checkSettled } from '../data/promises.js';
import { enter, type Scope } from '../data/scope.js';
import { NOWHERE, type Span } from '../errors/span.js';
import { toText } from '../text.js';
import { failUnknown } from '../errors/unknown-key.js';

/** What a function gets as `this` where the item is null. */
const NO_CONTEXT: object = /* @__PURE__ */ Object.seal({});

export const orNoContext = (item: unknown): unknown => item ?? NO_CONTEXT;

/** A null holder is its own result. */
export function read(holder: unknown, name: string, at: Span): unknown {
  if (holder == null) return holder;
  if (name === 'length' && Array.isArray(holder)) return holder.length;
  const value = member(holder, name);
  if (value !== missing) return value;
  checkSettled(holder, at);
  return undefined;
}

export const readIfTruthy = (holder: unknown, name: string, at: Span): unknown =>
  holder && read(holder, name, at);

export function readRequired(holder: unknown, name: string, at: Span): unknown {
  const value = member(holder, name);
  if (value !== missing) return value;
  checkSettled(holder, at);
  return failUnknown(name, at, enter(undefined, holder));
}

/** A member whose name is a value. */
export function readKey(holder: unknown, key: unknown, at: Span = NOWHERE): unknown {
  return holder && read(holder, key == null ? `${key}` : toText(key, at), at);
}

/** Whether two items count as two contexts. They are compared loosely, as Handlebars does. */
function differs(inner: unknown, outer: unknown): boolean {
  if (typeof inner === typeof outer)
    return inner !== outer && !(inner === NO_CONTEXT && outer === null);
  const object = (typeof inner === 'object' ? inner : outer) as Fields | null;
  // This spares making text of a plain object, for each string in a list.
  if (object?.toString === Object.prototype.toString) return true;
  try {
    return inner != outer;
  } catch {
    return true;
  }
}

/**
 * One step outwards through the scopes that a tag can see. A `scope` gives its item, and a `hidden` one
 * does not. `passed` gives the next scope's item as a built-in helper passes it on, which is an empty
 * object for null. `rest` stands for all the scopes that are left.
 */
export type Level = 'scope' | 'hidden' | 'passed' | 'rest';

/** The items that `../` steps through, innermost first, without repeats. */
export function contextsOf(innermost: Scope, levels: readonly Level[]): unknown[] {
  const items: unknown[] = [];
  let scope: Scope | undefined = innermost;
  for (let index = 0, level; scope && (level = levels[index]);) {
    if (level !== 'hidden') items.push(level === 'passed' ? orNoContext(scope.item) : scope.item);
    if (level !== 'passed') scope = scope.parent;
    if (level !== 'rest') index++;
  }
  const contexts = [items.pop()];
  for (const item of items.reverse()) if (differs(item, contexts.at(-1))) contexts.push(item);
  return contexts.reverse();
}

/** Whether `../` surely leads from one scope to the next. A condition may add a context after `undefined`. */
export const isNewContext = (inner: unknown, outer: unknown): boolean =>
  inner !== undefined && outer !== undefined && differs(inner, outer);

/** One of `contextsOf`. As a rule each item is plainly the last again or a new one, and no list is needed. */
export function outerItem(innermost: Scope, depth: number, levels: readonly Level[]): unknown {
  let scope: Scope | undefined = innermost;
  let last: unknown;
  let found: unknown;
  let count = 0;
  for (const level of levels) {
    if (!scope) break;
    if (level !== 'hidden') {
      const { item } = scope;
      const isNew = count === 0 || item !== last;
      if (item == null || level === 'rest' || (isNew && count > 0 && !differs(last, item)))
        return contextsOf(innermost, levels)[depth];
      if (isNew && count > depth) break;
      if (isNew && count++ === depth) found = item;
      last = item;
    }
    if (level !== 'passed') scope = scope.parent;
  }
  return found;
}

// V8 keeps only four fields inside a `{}`, and grows a store for the rest three at a time. It
// makes room in advance for the objects of a constructor.
const Roomy = /* @__PURE__ */ (() =>
  Object.assign(function () {}, { prototype: plainPrototype }))() as unknown as new () => object;

/** `Object.assign` on a new plain object. */
export const copyWith = (base: unknown, fields: object): object =>
  Object.assign(new Roomy(), base, fields);

const MOST_COPIED_CHARACTERS = 1000;

/** For a copy of a class's instance: that instance, so that a copy of the copy has its members too. */
const instances = /* @__PURE__ */ new WeakMap<object, unknown>();

/** A copy of `base` with `fields` set, from which what its class gives can still be read. */
export function mergeContext(given: unknown, fields: object): unknown {
  // Handlebars copies a text too, a key for each character, which a template could make millions of.
  const base = typeof given === 'string' ? given.slice(0, MOST_COPIED_CHARACTERS) : given;
  // Spreading is many times slower, but assignment would take `__proto__` for the prototype.
  const merged =
    Object.hasOwn(Object(base) as object, '__proto__') || Object.hasOwn(fields, '__proto__')
      ? { ...(base as object), ...fields }
      : copyWith(base, fields);
  const keys = base ? writtenKeys(base) : undefined;
  if (keys) setKeyOrder(merged, [...new Set([...keys, ...Object.keys(fields)])]);
  const instance = instances.get(base as object) ?? base;
  let prototype = isOrdinary(instance) ? (Object.getPrototypeOf(instance) as object | null) : null;
  for (
    ;
    prototype && prototype !== plainPrototype;
    prototype = Object.getPrototypeOf(prototype) as object | null
  ) {
    instances.set(merged, instance);
    for (const name of Object.getOwnPropertyNames(prototype)) {
      if (Object.hasOwn(merged, name) || isShielded(prototype, name)) continue;
      Object.defineProperty(merged, name, { get: () => (instance as Fields)[name] });
    }
  }
  return merged;
}
