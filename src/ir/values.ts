import type { Reference, Step } from '../runtime/lookup.js';
import type { Filter as FilterFunction } from '../runtime/user-filter.js';

/** A function that back ends call: as a rule an export of the runtime. */
export type Helper = (...args: never[]) => unknown;

/**
 * How a tag gets its value. A `search` of a dialect's own must agree with `searchPath` wherever
 * that finds a plain value at the end of a path.
 */
export interface Lookup extends Reference {
  /** As the tag spells it. */
  readonly text: string;
  readonly path: readonly Step[];
}

export interface BuiltinFilter {
  readonly type: 'builtin';
  /** Called with the value, then `args`, then the tag's span if it `canFail`. */
  readonly apply: Helper;
  readonly args: readonly (string | number)[];
  readonly takes: 'text' | 'value';
  /** `markup` adds HTML around its input, so its result is as safe as that input. */
  readonly gives: 'text' | 'html' | 'markup' | 'value';
  readonly canFail: boolean;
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

/** Filters, left to right. With a `fallback`, a null value skips the rest and becomes that. */
export interface Stage {
  readonly filters: readonly Filter[];
  readonly fallback?: string;
}
