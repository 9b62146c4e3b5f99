// A page that is rendered before its layout, which then gets it as `body`.
import type { Template } from '../../engine/options/options.js';
import { isThenable } from '../../runtime/data/promises.js';
import type { RenderOptions } from '../../runtime/locale.js';
import type { WaitOptions } from '../../runtime/wait/outputs.js';
import { streamReading } from './chunks.js';

const isPlain = (data: unknown): boolean =>
  [Object.prototype, null].includes(Object.getPrototypeOf(Object(data)) as object | null);

/** What a page's helpers store on `this` must not reach another render. */
function copyOf(data: unknown): object {
  if (isPlain(data))
    return Object.create(
      Object.prototype,
      writable(Object.getOwnPropertyDescriptors(data ?? {})),
    ) as object;
  // A copy of an instance would lack its private fields.
  const added: Record<PropertyKey, unknown> = Object.create(null) as typeof added;
  const given = Object(data) as Record<PropertyKey, unknown>;
  return new Proxy(added, {
    has: (_, key) => key in added || key in given,
    get(_, key) {
      const value = key in added ? added[key] : given[key];
      return typeof value === 'function' && key !== 'constructor'
        ? (value.bind(given) as unknown)
        : value;
    },
    getPrototypeOf: () => Object.getPrototypeOf(given) as object,
    ownKeys: () => [...new Set([...Object.keys(given), ...Object.keys(added)])],
    getOwnPropertyDescriptor: (_, key) =>
      Object.getOwnPropertyDescriptor(added, key) ??
      writable(Object.getOwnPropertyDescriptors(given))[key],
  });
}

/** The data may be frozen. */
function writable(descriptors: PropertyDescriptorMap): PropertyDescriptorMap {
  for (const each of Object.values(descriptors))
    Object.assign(each, { configurable: true }, 'value' in each && { writable: true });
  return descriptors;
}

const withBody = (data: object, value: string): object =>
  Object.defineProperty(data, 'body', { value, enumerable: true, configurable: true });

export function pageFirst(page: Template, layout: Template): Template {
  function now(data: unknown, options: RenderOptions | number | undefined): object {
    const own = copyOf(data);
    return withBody(own, page(own, options));
  }
  async function later(data: unknown, options: WaitOptions | undefined): Promise<object> {
    const own = copyOf(isThenable(data) ? await data : data);
    return withBody(own, await page.async(own, options));
  }
  const methods: Pick<Template, keyof Template> = {
    bytes: (data, options) => layout.bytes(now(data, options), options),
    write: (data, take, options) => layout.write(now(data, options), take, options),
    async: async (data, options) => layout.async(await later(data, options), options),
    stream(data, options) {
      const cancelled = new AbortController();
      const given = options?.signal;
      const signal = given ? AbortSignal.any([given, cancelled.signal]) : cancelled.signal;
      const own = later(data, { ...options, signal });
      // The layout does not ask for it if the signal has aborted already.
      own.catch(() => {});
      const reader = layout.stream(own, options).getReader();
      return streamReading(
        () => reader.read(),
        () => (cancelled.abort(), reader.cancel()),
      );
    },
  };
  return Object.assign(
    (data?: unknown, options?: WaitOptions) => layout(now(data, options), options),
    methods,
  );
}

/** A template that is, for each render, the one that `choose` gives for the data. */
export function chosenBy(choose: (data: unknown) => Template): Template {
  const methods: Pick<Template, keyof Template> = {
    bytes: (data, options) => choose(data).bytes(data, options),
    write: (data, take, options) => choose(data).write(data, take, options),
    async: (data, options) => choose(data).async(data, options),
    stream: (data, options) => choose(data).stream(data, options),
  };
  return Object.assign(
    (data?: unknown, options?: WaitOptions) => choose(data)(data, options),
    methods,
  );
}
