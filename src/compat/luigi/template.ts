import { luigi } from '../../dialects/luigi/index.js';
import { tieredRender, type RenderFunction, type Tiered } from '../../engine/run/backends.js';
import { BoundedCache } from '../../engine/cache/bounded-cache.js';
import { parseAlone } from '../../engine/link/parse.js';
import { plainSettings, type Settings } from '../../engine/link/settings.js';
import { sourceOf } from '../../engine/link/source.js';
import { asLuigiError, InvalidTemplateError } from './errors.js';
import {
  builtins,
  changes,
  FILTERS,
  findFilter,
  unknownFilter,
  type FilterMap,
} from './filters.js';
import { tokensOf, type Token } from './tokens.js';

export type Write = (text: string) => void;

/** A filter's name, and what the template's own filters had under it when it was compiled. */
type Binding = readonly [name: string, own: unknown];

const recent = new BoundedCache<Template>();

export class Template {
  readonly template: string;
  readonly str: string;
  /** Added to the global filters. Without any of its own, a template has those. */
  filters: FilterMap<Template>;
  #tokens: Token[] | undefined;
  #compiled: Tiered<RenderFunction> | undefined;
  #bindings: Binding[] = [];
  #hadOwnFilters = false;
  #changesSeen = 0;

  constructor(text: string, filters?: FilterMap<Template> | null) {
    if (typeof text !== 'string') throw new InvalidTemplateError(text);
    this.template = this.str = text;
    this.filters = filters ?? FILTERS;
  }

  static once(text: string, args?: unknown, filters?: FilterMap<Template> | null): string {
    let template = recent.get(text);
    if (!template) recent.set(text, (template = new Template(text)));
    template.filters = filters ?? FILTERS;
    return template.run(args);
  }

  static run(text: string, args?: unknown, filters?: FilterMap<Template> | null): string {
    return Template.once(text, args, filters);
  }

  get tokens(): Token[] {
    return (this.#tokens ??= tokensOf(this.template));
  }

  run(args?: unknown): string;
  run(args: unknown, write: Write): null;
  run(args?: unknown, write?: Write): string | null;
  run(args: unknown = {}, write?: Write): string | null {
    let text: string;
    try {
      text = (this.#compiled && this.#bindingsHold() ? this.#compiled : this.#compile()).run(args);
    } catch (error) {
      throw asLuigiError(error, this.template);
    }
    return deliver(text, write);
  }

  toString(): string {
    return this.template;
  }

  #bindingsHold(): boolean {
    const { filters } = this;
    if (this.#changesSeen !== changes.count) return false;
    if (filters === FILTERS) return !this.#hadOwnFilters;
    for (const binding of this.#bindings) if (filters[binding[0]] !== binding[1]) return false;
    return true;
  }

  #compile(): Tiered<RenderFunction> {
    const own = this.filters === FILTERS ? undefined : this.filters;
    const bindings = new Map<string, unknown>();
    const settings: Settings = {
      ...plainSettings(luigi),
      filterNames: () => Object.keys({ ...FILTERS, ...this.filters }),
      filter: (name) => {
        bindings.set(name, own?.[name]);
        const filter = findFilter(name, own);
        if (filter === builtins.get(name)) return undefined;
        return filter ? (value, args, row) => filter(value, args, row, this) : unknownFilter(name);
      },
    };
    this.#compiled = tieredRender(parseAlone(sourceOf(this.template, {}), settings), settings);
    this.#bindings = [...bindings];
    this.#hadOwnFilters = this.#bindings.some(([, filter]) => filter !== undefined);
    this.#changesSeen = changes.count;
    return this.#compiled;
  }
}

export function deliver(text: string, write: Write | undefined): string | null {
  if (!write) return text;
  write(text);
  return null;
}
