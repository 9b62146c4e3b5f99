import { compile } from './compile.js';
import type { Options, Template } from '../options/options.js';
import { RenderCache } from '../cache/render-cache.js';

/** Shared options, and a cache of its own. A call's `filters` and `helpers` add to the shared ones. */
export interface Engine {
  readonly compile: <Data = unknown>(source: string, options?: Options) => Template<Data>;
  readonly render: (source: string, data?: unknown, options?: Options) => string;
}

export function createEngine(shared: Options = {}): Engine {
  const cache = new RenderCache();
  return {
    compile: (source, options) => compile(source, merge(shared, options)),
    render: (source, data, options) => cache.render(source, data, merge(shared, options)),
  };
}

function merge(shared: Options, own: Options | undefined): Options {
  if (!own) return shared;
  const given: Options = Object.fromEntries(
    Object.entries(own).filter(([, value]) => value !== undefined),
  );
  const filters = shared.filters &&
    own.filters && { filters: { ...shared.filters, ...own.filters } };
  const helpers = shared.helpers &&
    own.helpers && { helpers: { ...shared.helpers, ...own.helpers } };
  return { ...shared, ...given, ...filters, ...helpers };
}

const cache = /* @__PURE__ */ new RenderCache();

/** Renders a source, which is parsed once and compiled once it proves hot. */
export function render(source: string, data?: unknown, options: Options = {}): string {
  return cache.render(source, data, options);
}
