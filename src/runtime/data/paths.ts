import { unknownKey } from '../errors/catalogue.js';
import { searchName, type Reference } from './lookup.js';
import { member, missing } from './member.js';
import { checkSettled } from './promises.js';
import { enter, type Scope } from './scope.js';
import type { Span } from '../errors/span.js';
import { failUnknown } from '../errors/unknown-key.js';

/** The value at the end of a path that starts at a name, or at the current item. */
export function searchPath(scope: Scope, reference: Reference, at: Span): unknown {
  const { name, path = [], requiresPath, dataIsItem } = reference;
  let value: unknown;
  if (name !== undefined) value = searchName(scope, reference, at);
  else if (scope.parent || dataIsItem) value = scope.item;
  if (value === undefined) return undefined;

  for (const step of path) {
    const key = typeof step === 'number' && step < 0 ? lengthOf(value) + step : step;
    const next = member(value, `${key}`);
    if (next === missing) {
      checkSettled(value, at);
      if (!requiresPath) return undefined;
      if (typeof step === 'number') throw unknownKey(at, `[${step}]`, '');
      failUnknown(step, at, enter(undefined, value));
    }
    value = next;
  }
  return value;
}

const lengthOf = (list: unknown): number => Number((list as ArrayLike<unknown> | null)?.length);
