// The slow path of a name that starts in one known scope.
import { orNoContext } from '../calls/contexts.js';
import { callField, callHelper, type AnyFunction } from '../calls/helpers.js';
import { variableOf } from '../data/variables.js';
import { fieldsIn } from '../data/fields.js';
import type { Fields } from '../data/member.js';
import { scopeAt, type Scope } from '../data/scope.js';
import type { Span } from '../errors/span.js';
import type { Output } from './output.js';
import type { TagRules, TagRow } from './tags.js';

export const itemAt = (scope: Scope, up: number): unknown => scopeAt(scope, up).item;

export const filledItem = ({ item }: Scope): unknown => orNoContext(item);

export function rootFields({ scope }: Output): Fields {
  const root = variableOf(scope, 'root');
  return root?.constructor === Object ? (root as Fields) : fieldsIn(root);
}

export function followPath(scope: Scope, tag: TagRules, at: Span): unknown {
  const { start } = tag;
  let found = start ? start[0](scope, ...(start.slice(1) as never[])) : scope.item;
  for (const name of namesOf(tag)) found = tag.read!(found, name as string, at);
  return tag.ofFunction && typeof found === 'function'
    ? tag.ofFunction(found as AnyFunction, tag as TagRow, scope)
    : found;
}

const namesOf = ({ name, path = [] }: TagRules): unknown[] =>
  name === undefined ? [] : [name, ...path];

const spellingOf = (tag: TagRow): string => tag.spelling ?? namesOf(tag).join('.');

/** Calls it as a helper with no arguments. */
export const asField = (found: AnyFunction, tag: TagRow, scope: Scope): unknown =>
  callField(found, spellingOf(tag), tag.at, scope);

export const asMethod = (found: AnyFunction, tag: TagRow, { item }: Scope): unknown =>
  callHelper(found, spellingOf(tag), tag.at, tag.bindsFilled ? orNoContext(item) : item);
