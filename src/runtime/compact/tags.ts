// A compact module names each tag by its number in one table, which holds all that is seldom needed.
import type { AnyFunction } from '../calls/helpers.js';
import type { Scope } from '../data/scope.js';
import type { Reference, Search } from '../data/lookup.js';
import type { Route } from '../parts.js';
import type { SectionRules } from '../sections.js';
import type { Source, Span } from '../errors/span.js';
import type { ToText } from '../text.js';

export type Start = readonly [
  find: (scope: Scope, ...args: never[]) => unknown,
  ...args: unknown[],
];

export interface PathRules {
  /** What gives the start from the scope, and its other arguments. By default it is the item. */
  readonly start?: Start | undefined;
  readonly read?: ((holder: unknown, name: string, at: Span) => unknown) | undefined;
  /** What a function at its end stands for. */
  readonly ofFunction?: (found: AnyFunction, tag: TagRow, scope: Scope) => unknown;
  /** Whether such a function gets an empty object as `this`, where the item is null. */
  readonly bindsFilled?: boolean;
  /** As the template spells it, if that is not with plain dots. */
  readonly spelling?: string | undefined;
}

export interface IncludeRules {
  readonly route?: Route | undefined;
  readonly hint?: string | undefined;
  /** Whether it adds nothing to the depth. */
  readonly isFlat?: boolean;
  readonly inherits?: boolean;
  readonly margin?: string | undefined;
}

export interface TagRules extends Reference, PathRules, IncludeRules, Partial<SectionRules> {
  /** Gets the value where the module's own read gave a function or nothing. */
  readonly find?: Search | undefined;
  /** What a test makes of an object. */
  readonly ofObject?: (object: unknown, at: Span) => unknown;
  readonly toText?: ToText;
  readonly escape?: (text: string) => string;
  readonly strict?: boolean;
}

export interface TagRow extends TagRules {
  readonly at: Span;
}

/** `gap` is from the start of the tag before. `details` are for the function of its kind. */
type Row = readonly [gap: number, length: number, kind: number, ...details: never[]];

export function tags(
  source: Source,
  kinds: readonly ((...details: never[]) => TagRules)[],
  rows: readonly Row[],
): TagRow[] {
  let start = 0;
  return rows.map(([gap, length, kind, ...details]) =>
    Object.assign(kinds[kind]!(...details), {
      at: [source, (start += gap), start + length] as const,
    }),
  );
}
