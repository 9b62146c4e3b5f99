// What only modules of format 1 call.
import { fieldsIn } from '../data/fields.js';
import type { Fields } from '../data/member.js';
import type { Scope } from '../data/scope.js';
import type { Caller } from '../lambdas.js';
import { lookUp, type LookupTag } from '../slow-path.js';
import { toText, type ToText } from '../text.js';

/** `fieldsIn` and `itemsIn` in one, which trusts the prototypes of lists and strings. */
export function fieldsOf(item: unknown): Fields {
  return typeof item === 'string' || Array.isArray(item)
    ? (Object(item) as Fields)
    : fieldsIn(item);
}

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
  tag: LookupTag & { readonly toText?: ToText; readonly strict?: boolean },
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
