// Node, Bun and Deno write some of their classes in JavaScript: Buffer, URL, streams, EventEmitter.
// Their methods could change the data, so a template may read only their getters.
import { isNodeClass } from './node-classes.js';

const known = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether a prototype is that of a class of the host's. `name` is the class's, if it has one. */
export function isOfHost(prototype: object, name: string): boolean {
  if (!known.has(prototype)) {
    const host = globalThis as unknown as Record<string, { prototype?: unknown } | undefined>;
    // A script's own global functions are enumerable.
    const isGlobal = host[name]?.prototype === prototype && !Object.keys(host).includes(name);
    known.set(prototype, isGlobal || isNodeClass(prototype, name));
  }
  return known.get(prototype)!;
}
