// `flong/luigi`: the API of Luigi Template.
import { Cache, type Templates } from './cache.js';
import type { FilterMap } from './filters.js';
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
export { FILTERS, Filters, type Filter, type FilterMap } from './filters.js';
export { FilterToken, LiteralToken, RunContext, TemplateFilter, Token } from './tokens.js';
export { Cache, Template };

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
