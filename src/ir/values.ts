import type { LambdaSite, RawBody } from '../runtime/lambdas.js';
import type { Step } from '../runtime/lookup.js';
import type { Scope } from '../runtime/scope.js';
import type { Span } from '../runtime/span.js';
import type { Filter as FilterFunction } from '../runtime/user-filter.js';

/** A function that back ends call: as a rule an export of the runtime. */
export type Helper = (...args: never[]) => unknown;

/** How a tag gets its value from the open scopes. */
export interface Lookup {
  /** As the tag spells it. */
  readonly text: string;
  /** Searched from the innermost scope outwards. Absent for the current item. */
  readonly name: string | undefined;
  /** Tried in each scope that lacks `name`. */
  readonly alias?: string;
  readonly path: readonly Step[];
  readonly requiresName: boolean;
  readonly requiresPath: boolean;
  /** Whether the data is the current item outside all blocks. */
  readonly dataIsItem?: boolean;
  /** Replaces the search. It must agree with the usual one wherever that finds a plain value. */
  readonly search?: (scope: Scope) => unknown;
  /** Decides what a function in the data stands for. Without it, a function is a plain value. */
  readonly call?: (value: unknown, site: LambdaSite) => unknown;
  readonly rawBody?: RawBody;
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

export type ToText = (value: unknown, at: Span, strict?: boolean) => string;
