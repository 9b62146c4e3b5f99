import type { Caller } from './lambdas.js';
import { isOfData, Plain } from './data/fields.js';
import { called, searchName, type Reference, type Search } from './data/lookup.js';
import type { Scope } from './data/scope.js';
import type { Span } from './errors/span.js';

/** All that generated code needs to know of a tag when its shortcut does not do. */
export interface LookupTag extends Reference {
  readonly at: Span;
  /** Set unless `searchName` is the whole rule. */
  readonly resolve?: Search | undefined;
  /** Whether the shortcut's `undefined` needs a second look, as its functions always do. */
  readonly doubtsAbsence?: boolean | undefined;
}

/** A tag's value, given what its shortcut found. A getter that the shortcut ran must not run again. */
export function settle(quick: unknown, tag: LookupTag, scope: Scope, caller?: Caller): unknown {
  const isSure =
    typeof quick === 'function' ? isOfData(quick, tag) : quick !== undefined || !tag.doubtsAbsence;
  return isSure ? called(quick, scope, tag, tag.at, caller) : lookUp(tag, scope, caller);
}

/** As `settle`, given each value along the tag's path. */
export function settleFrom(
  trail: readonly unknown[],
  tag: LookupTag,
  scope: Scope,
  caller?: Caller,
): unknown {
  const quick = trail.at(-1);
  const isSure = quick !== undefined && !trail.includes(Plain);
  return called(
    isSure ? quick : tag.search!(scope, { ...tag, trail }, tag.at),
    scope,
    tag,
    tag.at,
    caller,
  );
}

export function lookUp(tag: LookupTag, scope: Scope, caller?: Caller): unknown {
  return (tag.resolve ?? searchName)(scope, tag, tag.at, caller);
}
