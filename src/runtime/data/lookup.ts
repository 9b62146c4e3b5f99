import type { Caller, Lambda, LambdaSite, RawBody } from '../lambdas.js';
import { member, missing } from './member.js';
import { checkSettled } from './promises.js';
import type { Scope } from './scope.js';
import type { Span } from '../errors/span.js';

/** A field's name, or an index that counts from the end if it is negative. */
export type Step = string | number;

export type Search = (scope: Scope, reference: Reference, at: Span, caller?: Caller) => unknown;

/**
 * How a tag gets its value from the open scopes. What is seldom needed is named as a function,
 * so that a bundle holds only the rules that its templates use.
 */
export interface Reference {
  /** Searched from the innermost scope outwards. Absent for the current item. */
  readonly name?: string | undefined;
  /** For `searchAliased`: tried if no scope has `name`. */
  readonly alias?: string | undefined;
  /** Called if no scope has the name. */
  readonly onMissing?: ((name: string, at: Span, scope: Scope) => unknown) | undefined;
  /** By default, `searchName`. */
  readonly search?: Search | undefined;
  /** For `searchPath`: the steps after the name, and whether each must be there. */
  readonly path?: readonly Step[] | undefined;
  readonly requiresPath?: boolean | undefined;
  /** For `searchPath`: whether the data is the current item outside all blocks. */
  readonly dataIsItem?: boolean | undefined;
  /** Decides what a function in the data stands for. Without it, a function is a plain value. */
  readonly call?: ((lambda: Lambda, site: LambdaSite) => unknown) | undefined;
  readonly rawBody?: RawBody | undefined;
  /** For a dialect's own `search`: what generated code has read along the path, up to any `Plain`. */
  readonly trail?: readonly unknown[] | undefined;
}

/** The whole rule. Generated code has a shortcut for the common case, and comes here for the rest. */
export function resolve(scope: Scope, reference: Reference, at: Span, caller?: Caller): unknown {
  const { search = searchName } = reference;
  return called(search(scope, reference, at), scope, reference, at, caller);
}

/** What a value that was found stands for. */
export function called(
  found: unknown,
  scope: Scope,
  { call, rawBody }: Reference,
  at: Span,
  caller?: Caller,
): unknown {
  return call && typeof found === 'function'
    ? call(found as Lambda, [scope, at, rawBody, caller])
    : found;
}

export function searchName(innermost: Scope, { name, onMissing }: Reference, at: Span): unknown {
  for (let scope: Scope | undefined = innermost; scope; scope = scope.parent) {
    const value = member(scope.item, name!);
    if (value !== missing) return value;
    checkSettled(scope.item, at);
  }
  return onMissing?.(name!, at, innermost);
}

export function searchAliased(
  scope: Scope,
  { name, alias, onMissing }: Reference,
  at: Span,
): unknown {
  const searchAlias = (): unknown => searchName(scope, { name: alias, onMissing }, at);
  return searchName(scope, { name, onMissing: searchAlias }, at);
}
