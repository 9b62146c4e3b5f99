import { unknownKey } from './catalogue.js';
import { member, missing } from './member.js';
import type { Scope } from './scope.js';
import type { Span } from './span.js';
import { suggest } from './suggest.js';

/** A field's name, or an index that counts from the end if it is negative. */
export type Step = string | number;

/** The innermost value of `name`, or else of `alias`. With `requiredAt`, there must be one. */
export function lookup(
  innermost: Scope | undefined,
  name: string,
  requiredAt?: Span,
  alias?: string,
): unknown {
  for (let scope = innermost; scope; scope = scope.parent) {
    let value = member(scope.item, name);
    if (value === missing && alias) value = member(scope.item, alias);
    if (value !== missing) return value;
  }
  if (!requiredAt) return undefined;
  const known: string[] = [];
  for (let scope = innermost; scope; scope = scope.parent) {
    if (typeof scope.item === 'object') for (const key in scope.item) known.push(key);
  }
  throw unknownKey(requiredAt, alias ?? name, suggest(name, known));
}

/** The value at the end of a path from `head`. With `requiredAt`, each step must be there. */
export function follow(head: unknown, path: readonly Step[], requiredAt?: Span): unknown {
  if (head === undefined) return undefined;
  let value: unknown = head;
  for (const step of path) {
    const key = typeof step === 'number' && step < 0 ? lengthOf(value) + step : step;
    const next = member(value, `${key}`);
    if (next === missing) {
      if (!requiredAt) return undefined;
      if (typeof step === 'number') throw unknownKey(requiredAt, `[${step}]`, '');
      return lookup({ item: value, parent: undefined }, step, requiredAt);
    }
    value = next;
  }
  return value;
}

const lengthOf = (list: unknown): number => Number((list as ArrayLike<unknown> | null)?.length);
