import { helperFailed, missingHelper } from '../errors/catalogue.js';
import { explain, type Block } from '../parts.js';
import type { Scope } from '../data/scope.js';
import type { Span } from '../errors/span.js';
import { TemplateError } from '../errors/template-error.js';
import { toText } from '../text.js';
import { callFilter, type Filter } from '../user-filter.js';
import { orNoContext } from './contexts.js';
import { nameOf, optionsFor, type Site } from './options.js';

export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;

/** An error from within the helper's block has its place already. Any other is the helper's own. */
export function errorOfHelper(cause: unknown, name: string, at: Span): TemplateError {
  const known = explain(cause, at);
  return known instanceof TemplateError ? known : helperFailed(at, name, cause);
}

export function callHelper(
  helper: AnyFunction,
  name: string,
  at: Span,
  self: unknown,
  ...args: unknown[]
): unknown {
  try {
    return helper.apply(self, args);
  } catch (cause) {
    throw errorOfHelper(cause, name, at);
  }
}

/** A function that a plain name found in the data. It is called as a helper with no arguments. */
export function callField(
  field: AnyFunction,
  site: Site,
  at: Span,
  scope: Scope,
  body?: Block,
  otherwise?: Block,
): unknown {
  const options = optionsFor(site, at, scope, {}, body, otherwise);
  return callHelper(field, nameOf(site), at, orNoContext(scope.item), options);
}

/** What to call where no helper has the name: a function from the data, or else `fallback`. */
export function helperFrom(
  value: unknown,
  name: string,
  at: Span,
  hint: string,
  fallback?: unknown,
): unknown {
  if (typeof value === 'function') return value;
  if (!value && fallback) return fallback;
  throw missingHelper(at, name, hint);
}

export const giveNothing = (): undefined => undefined;

/** Calls a filter as a helper. Its arguments are text, as in every dialect. */
export function callAsFilter(
  filter: Filter,
  name: string,
  at: Span,
  data: unknown,
  value: unknown,
  ...args: unknown[]
): unknown {
  const texts = args.map((arg) => toText(arg, at));
  return callFilter(filter, value, texts, data, name, at);
}
