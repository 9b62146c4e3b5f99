import { unknownKey } from './catalogue.js';
import type { Scope } from '../data/scope.js';
import type { Span } from './span.js';
import { suggest } from './suggest.js';

/** Fails, and offers the closest key of the open scopes. */
export function failUnknown(name: string, at: Span, scope: Scope | undefined): never {
  const known: string[] = [];
  for (; scope; scope = scope.parent) {
    // A string has a key for each of its characters.
    if (typeof scope.item !== 'string') for (const key in scope.item as object) known.push(key);
  }
  throw unknownKey(at, name, suggest(name, known));
}
