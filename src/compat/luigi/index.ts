// `flong/luigi`: the API of Luigi Template.
import { Cache, type Templates } from './cache.js';
import * as table from './filters.js';
import { deliver, Template, type Write } from './template.js';

export {
  InvalidTemplateError,
  LuigiError,
  MissingFilterParameterError,
  UnknownFilterError,
  UnknownKeyError,
  UnknownTemplateError,
  UnknownTypeError,
} from './errors.js';
export { FilterToken, LiteralToken, RunContext, TemplateFilter, Token } from './tokens.js';
export { Cache, Template };

export type Filter = table.Filter<Template>;

export type FilterMap = table.FilterMap<Template>;

/** The global filters. Existing templates see each change. */
export const FILTERS: FilterMap = table.FILTERS;

export const Filters = {
  get FILTERS(): FilterMap {
    return FILTERS;
  },
  /** Replaces the entries, so that both names stay one map. */
  set FILTERS(entries: FilterMap) {
    const copy = { ...entries };
    for (const name of Object.keys(FILTERS)) Reflect.deleteProperty(FILTERS, name);
    Object.assign(FILTERS, copy);
  },
};

/** The version of the API that this entry follows. */
export const VERSION = '0.5.0';

export function run(text: string, args?: unknown, filters?: FilterMap | null): string;
export function run(
  text: string,
  args: unknown,
  filters: FilterMap | null | undefined,
  write: Write,
): null;
export function run(
  text: string,
  args?: unknown,
  filters?: FilterMap | null,
  write?: Write,
): string | null {
  return deliver(Template.once(text, args, filters), write);
}

export function cache(templates: Templates, filters?: FilterMap | null): Cache {
  return new Cache(templates, filters);
}
