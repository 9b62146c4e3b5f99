import type { Helper, Quoting } from '../../ir/expressions.js';
import type { Operation, Traits } from '../../ir/traits.js';
import { tooLarge } from '../../runtime/errors/catalogue.js';
import { NOWHERE, type Span } from '../../runtime/errors/span.js';
import type { ToText } from '../../runtime/text.js';
import type { Filter as FilterFunction } from '../../runtime/user-filter.js';
import { MOST_FILTERS_IN_A_TAG } from '../bounds.js';
import type { ParseContext } from '../dialect.js';

export interface BuiltinFilter {
  readonly type: 'builtin';
  /** Called with the value, then `args`, then the tag's span if it `canFail`. */
  readonly apply: Helper;
  readonly args: readonly (string | number)[];
  /** With `ownText`, an object that has no text of its own is an error, as under `strict`. */
  readonly takes: 'text' | 'ownText' | 'value';
  /** A language, if it quotes for one. `markup` adds HTML, and is as safe as its input. */
  readonly gives: 'text' | Exclude<Quoting, 'nothing'> | 'markup' | 'value';
  readonly canFail: boolean;
  readonly traits?: Traits;
  /** What it gives for a null value, in a dialect whose filters skip those. */
  readonly ifAbsent?: string;
  /** Its only two results, if so: texts that need no escaping and hold no newline. */
  readonly either?: readonly [string, string];
}

export interface UserFilter {
  readonly type: 'user';
  readonly name: string;
  readonly apply: FilterFunction;
  readonly args: readonly string[];
  readonly takes: 'text' | 'value';
}

export type Filter = BuiltinFilter | UserFilter;

/** Text for a null value, which skips the filters before it. */
export interface Default {
  readonly type: 'default';
  readonly text: string;
}

/** A filter as a tag spells it. */
export interface FilterCall {
  readonly name: string;
  readonly args: readonly string[];
}

/** A built-in filter, or how to make it from its arguments. */
export type FilterEntry = BuiltinFilter | ((call: FilterCall, at: Span) => BuiltinFilter);

export type FilterTable = ReadonlyMap<string, FilterEntry>;

/** A filter from text to text, unless `more` says otherwise. */
export function builtin(given: Helper | Operation, more?: Partial<BuiltinFilter>): BuiltinFilter {
  const { callee: apply, ...traits } = typeof given === 'function' ? { callee: given } : given;
  return {
    type: 'builtin',
    apply,
    traits,
    args: [],
    takes: 'text',
    gives: 'text',
    canFail: false,
    ...more,
  };
}

export function userFilter(
  { name, args }: FilterCall,
  context: ParseContext,
): UserFilter | undefined {
  const apply = context.filter(name);
  return apply && { type: 'user', name, apply, args, takes: 'value' };
}

export function builtinFilter(entry: FilterEntry, call: FilterCall, at: Span): BuiltinFilter {
  return typeof entry === 'function' ? entry(call, at) : entry;
}

export function checkFilterCount(calls: readonly FilterCall[], at: Span): void {
  if (calls.length > MOST_FILTERS_IN_A_TAG) throw tooLarge(at, 'filters', MOST_FILTERS_IN_A_TAG);
}

/** Runs a built-in filter outside any template. */
export function applyBuiltin(
  { apply, takes, args }: BuiltinFilter,
  value: unknown,
  toText: ToText,
): unknown {
  const input = takes === 'value' ? value : toText(value, NOWHERE, takes === 'ownText');
  return Reflect.apply(apply, undefined, [input, ...args, NOWHERE]);
}
