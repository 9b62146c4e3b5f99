// Node and Deno write some of their classes in JavaScript: Buffer, URL, streams, EventEmitter.
// Their methods could change the data, so a template may read only their getters.

interface Host {
  readonly process?: { binding?(name: 'natives'): Record<string, unknown> };
}

const known = /* @__PURE__ */ new WeakMap<object, boolean>();

// A shorter source, such as `function Empty() {}`, could stand in Node's by chance.
const SHORTEST_SOURCE = 40;

/** Whether a class or a function is a global of the host, or stands in Node's own source. */
export function isOfHost(maker: { readonly name: string }, source: string): boolean {
  if (!known.has(maker)) {
    const host = globalThis as Host & Record<string, unknown>;
    // A script's own global functions are enumerable.
    let isFound = host[maker.name] === maker && !Object.keys(host).includes(maker.name);
    try {
      // Node exports only some of its classes, but lists the source of all.
      isFound ||=
        source.length > SHORTEST_SOURCE &&
        Object.values(host.process!.binding!('natives')).some((text) =>
          `${text as string}`.includes(source),
        );
    } catch {
      // This host has no such list.
    }
    known.set(maker, isFound);
  }
  return known.get(maker)!;
}
