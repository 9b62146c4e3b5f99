import { isOfHost } from './host-classes.js';

export type Fields = Readonly<Record<string, unknown>>;

/** What `member` gives for an absent name, since `undefined` is a value like any other. */
export const missing: unique symbol = /* @__PURE__ */ Symbol();

/** The rule for every name: an own property or one from a class, never from a built-in. */
export function member(holder: unknown, name: string): unknown {
  const owner = ownerOf(holder, name);
  // A typed array inherits its length.
  if (owner && owner !== holder && name !== 'length' && isShielded(owner, name)) return missing;
  const value = (holder as Fields | null | undefined)?.[name];
  return value !== undefined || owner != null ? value : missing;
}

/** The holder itself, or the nearest of its prototypes, that has the name. */
export function ownerOf(holder: unknown, name: string): object | null | undefined {
  let owner = holder as object | null | undefined;
  while (owner != null && !Object.hasOwn(owner, name)) {
    owner = Object.getPrototypeOf(owner) as object | null;
  }
  return owner;
}

/** Whether a prototype's member is out of a template's reach. */
export function isShielded(prototype: object, name: string): boolean {
  const maker = prototype.constructor as { prototype?: unknown } | undefined;
  const value: unknown = Object.getOwnPropertyDescriptor(prototype, name)!.value;
  // Iterators' prototypes have no constructor of their own, so their methods give them away.
  const witness = typeof maker === 'function' && maker.prototype === prototype ? maker : value;
  if (name === 'constructor' || typeof witness !== 'function') return name === 'constructor';
  // Judged by source text, so that objects from other realms (vm, iframes) count too.
  const source = Object.toString.call(witness);
  return (
    source.slice(-30).includes('native code]') ||
    (typeof value === 'function' && isOfHost(prototype, witness === maker ? witness.name : ''))
  );
}

export function ownKey(record: object, key: string | number): unknown {
  return Object.hasOwn(record, key) ? (record as Fields)[key] : undefined;
}
