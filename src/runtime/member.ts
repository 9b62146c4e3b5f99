export type Fields = Readonly<Record<string, unknown>>;

/** What `member` gives for an absent name, since `undefined` is a value like any other. */
export const missing: unique symbol = /* @__PURE__ */ Symbol();

/** The rule for every name: an own property or one from a class, never from a built-in. */
export function member(holder: unknown, name: string): unknown {
  if (holder == null) return missing;
  if (!Object.hasOwn(holder, name) && isShielded(holder, name)) return missing;
  const value = (holder as Fields)[name];
  return value !== undefined || name in Object(holder) ? value : missing;
}

function isShielded(holder: object, name: string): boolean {
  // A typed array inherits its length.
  if (!(name in Object(holder)) || name === 'length') return false;
  let owner: object | null = holder;
  while (owner && !Object.hasOwn(owner, name))
    owner = Object.getPrototypeOf(owner) as object | null;
  if (!owner) return false;
  const maker = owner.constructor as { prototype?: unknown } | undefined;
  // Iterators' prototypes have no constructor of their own, so their methods give them away.
  const witness: unknown =
    maker?.prototype === owner ? maker : Object.getOwnPropertyDescriptor(owner, name)?.value;
  return name === 'constructor' || isNative(witness) || (witness === maker && !isFunction(maker));
}

const isFunction = (value: unknown): boolean => typeof value === 'function';

// Judged by source text, so that objects from other realms (vm, iframes) count too.
const isNative = (value: unknown): boolean =>
  isFunction(value) && /\[native code]\s*}$/.test(isFunction.toString.call(value).slice(-30));
