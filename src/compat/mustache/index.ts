// `flong/mustache`: the API of mustache.js 4.2.
import { BoundedCache } from '../../engine/cache/bounded-cache.js';
import type { Delimiters } from '../../runtime/lambdas.js';
import { TemplateError } from '../../runtime/errors/template-error.js';
import { escapeWide } from './escape.js';
import { Renderer, type Call, type Partials } from './renderer.js';
import { tokensOf, type Token } from './tokens.js';
import type * as Types from './types.js';

interface Config {
  readonly tags?: readonly string[] | undefined;
  escape?(this: void, value: unknown): unknown;
}

interface Mustache {
  readonly name: string;
  /** The version of the API that this entry follows. */
  readonly version: string;
  tags: string[];
  escape(this: void, value: unknown): string;
  /** Set it to `undefined` to parse on every call. */
  templateCache: Types.TemplateCache | undefined;
  readonly clearCache: () => void;
  /** Warms the cache, and returns the template's tokens. */
  readonly parse: (template: string, tags?: readonly string[]) => Token[];
  readonly render: (
    template: string,
    view?: unknown,
    partials?: Partials | null,
    tagsOrConfig?: readonly string[] | Config,
  ) => string;
}

const keyOf = (template: string, [open, close]: Delimiters): string =>
  `${template}:${open}:${close}`;

// Rendering has no use for tokens, so they are made when someone asks for them.
const tokens = new BoundedCache<() => Token[]>();

const renderer = new Renderer((template, tags) => {
  let made: Token[] | undefined;
  const key = keyOf(template, tags);
  if (!tokens.get(key)) tokens.set(key, () => (made ??= tokensOf(template, tags)));
});

const ownCache: Types.TemplateCache = {
  get: (key) => tokens.get(key)?.(),
  set: (key, value: Token[]) => tokens.set(key, () => value),
  clear() {
    tokens.clear();
    renderer.clear();
  },
};

function callOf(
  partials: Call['partials'],
  tagsOrConfig: readonly string[] | Config | undefined,
): Call {
  const config = (Array.isArray(tagsOrConfig) ? { tags: tagsOrConfig } : tagsOrConfig) as
    Config | undefined;
  const tags = config?.tags ?? mustache.tags;
  if (!Array.isArray(tags) || tags.length !== 2 || !tags[0] || !tags[1])
    throw new Error(`Invalid tags: ${String(tags)}`);
  return {
    partials,
    tags: tags as unknown as Delimiters,
    escape: config?.escape ?? mustache.escape,
  };
}

function cachedTokens(template: string, tags: Delimiters): Token[] {
  const cache = mustache.templateCache;
  if (!cache) ownCache.clear();
  let found = cache?.get(keyOf(template, tags)) as Token[] | undefined;
  if (!found) {
    found = tokensOf(template, tags);
    cache?.set(keyOf(template, tags), found);
  }
  return found;
}

const mustache: Mustache = {
  name: 'mustache.js',
  version: '4.2.0',
  tags: ['{{', '}}'],
  escape: escapeWide,
  templateCache: ownCache,

  clearCache() {
    ownCache.clear();
    mustache.templateCache?.clear();
  },

  parse(template, tags) {
    if (!template) return [];
    const call = callOf(undefined, tags);
    renderer.prepare(template, call);
    return cachedTokens(template, call.tags);
  },

  render(template, view, partials, tagsOrConfig) {
    if (typeof template !== 'string') {
      const type = Array.isArray(template) ? 'array' : typeof template;
      throw new TypeError(
        `Invalid template! Template should be a "string" but "${type}" was given`,
      );
    }
    const call = callOf(partials, tagsOrConfig);
    if (mustache.templateCache !== ownCache) cachedTokens(template, call.tags);
    try {
      return renderer.render(template, view, call);
    } catch (error) {
      throw error instanceof TemplateError && error.code === 'filter-failed' ? error.cause : error;
    }
  },
};

export default mustache;
export type * from './types.js';
