// A function in the data wins over the library's of the same name.
import { callHelper, type AnyFunction } from './helpers.js';
import { optionsFor } from './options.js';
import { member, type Fields } from '../data/member.js';
import type { Scope } from '../data/scope.js';
import type { Span } from '../errors/span.js';

export const isNoFunction = (value: unknown): boolean => typeof value !== 'function';

/** The first `count` of `args` are the tag's, and the rest are for `shared` alone. */
export function callShared(
  shared: (...args: unknown[]) => unknown,
  name: string,
  count: number,
  at: Span,
  scope: Scope,
  ...args: unknown[]
): unknown {
  const { item } = scope;
  const own = isNoFunction((item as Fields | null)?.[name]) ? undefined : member(item, name);
  return isNoFunction(own)
    ? shared(...args, at)
    : callHelper(
        own as AnyFunction,
        name,
        at,
        item,
        ...args.slice(0, count),
        optionsFor(name, at, scope),
      );
}

/** The same for a tag with a hash, which is the last object among `args`. */
export function callSharedWith(
  shared: (...args: unknown[]) => unknown,
  name: string,
  count: number,
  at: Span,
  scope: Scope,
  ...args: unknown[]
): unknown {
  const own = member(scope.item, name);
  if (isNoFunction(own)) return shared(...args, at);
  const hash = args.findLast((arg) => typeof arg === 'object') as Record<string, unknown>;
  return callHelper(
    own as AnyFunction,
    name,
    at,
    scope.item,
    ...args.slice(0, count),
    optionsFor(name, at, scope, hash),
  );
}
