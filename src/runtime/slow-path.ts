import type { Caller } from './lambdas.js';
import { isOfData, Plain } from './data/fields.js';
import { called, searchName, type Reference, type Search } from './data/lookup.js';
import type { Scope } from './data/scope.js';
import type { Span } from './errors/span.js';
import { toText, type ToText } from './text.js';

/** All that generated code needs to know of a tag when its shortcut does not do. */
export interface LookupTag extends Reference {
  readonly at: Span;
  /** Set unless `searchName` is the whole rule. */
  readonly resolve?: Search | undefined;
  /** Whether the shortcut's `undefined` needs a second look, as its functions always do. */
  readonly doubtsAbsence?: boolean | undefined;
  readonly toText?: ToText | undefined;
  readonly strict?: boolean | undefined;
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

// The rest serves modules of format 1.

/** The function that a tag stands in: the scope that it was given, and what its lambdas need. */
export interface Origin extends Caller {
  readonly scope?: Scope;
}

/** A tag's value. `items` are those of the blocks open in its function, outermost first. */
export function valueOf(tag: LookupTag, origin: Origin | undefined, ...items: unknown[]): unknown {
  let scope = origin?.scope;
  for (const item of items) scope = { item, parent: scope };
  return lookUp(tag, scope!, origin);
}

/** A tag's text, where its shortcut gave neither a string nor a number. */
export function textOf(
  quick: unknown,
  tag: LookupTag,
  origin: Origin | undefined,
  ...items: unknown[]
): string {
  return (tag.toText ?? toText)(
    typeof quick === 'function' || (quick === undefined && tag.doubtsAbsence)
      ? valueOf(tag, origin, ...items)
      : quick,
    tag.at,
    tag.strict,
  );
}
