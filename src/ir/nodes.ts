import type { FindPart, Route } from '../runtime/parts.js';
import type { SectionRules } from '../runtime/sections.js';
import type { Source, Span } from '../runtime/errors/span.js';
import type { Binding, Expression } from './expressions.js';

export type Node =
  | Text
  | LineStart
  | Let
  | Print
  | Condition
  | Section
  | Indent
  | Include
  | LateInclude
  | Slot
  | Provide
  | Wait;

export type Body = readonly Node[];

export const NOTHING: Body = [];

/** Indentation: `text`, after the margin that this template was included with if it `inherits`. */
export interface Margin {
  readonly inherits: boolean;
  readonly text: string;
}

export const NO_MARGIN: Margin = { inherits: false, text: '' };

export interface Text {
  readonly type: 'text';
  readonly span: Span;
  readonly text: string;
}

/** Prints the margin that this template was included with. */
export interface LineStart {
  readonly type: 'lineStart';
  readonly span: Span;
}

/** Evaluates a value, and binds it for the rest of the body that the node stands in. */
export interface Let {
  readonly type: 'let';
  readonly span: Span;
  /** Absent where only the effect counts. */
  readonly binding?: Binding;
  readonly value: Expression;
}

interface ValueTag {
  readonly span: Span;
  /** What the tag names, as it spells it. */
  readonly name: string;
  readonly value: Expression;
}

interface Branches {
  readonly body: Body;
  readonly otherwise: Body;
}

/** Prints text, with `margin` after each newline. Its branches run only if its value calls them. */
export interface Print extends ValueTag, Partial<Branches> {
  readonly type: 'print';
  readonly margin: Margin;
}

/** Runs its body if its value is truthy or, if it is `negated`, falsy. */
export interface Condition extends ValueTag, Branches {
  readonly type: 'condition';
  readonly negated: boolean;
}

/**
 * Runs its body, in a new scope, for each item of a list or once for another value that it
 * `runsOn`. Failing both it runs `otherwise`, in a new scope that keeps the current item.
 */
export interface Section extends ValueTag, Branches, SectionRules {
  readonly type: 'section';
  /** Whether `listOf` gives the items of any iterable, so that they can be streamed instead. */
  readonly iterates?: boolean;
  /** Its branches as they were before margins were written into them, which is how a function gets them. */
  readonly lent?: Branches;
}

/** Puts `text` before each line that its body prints. */
export interface Indent {
  readonly type: 'indent';
  readonly span: Span;
  readonly text: string;
  /** The margin of the indents around it, which goes after each newline, and so before `text`. */
  readonly outer?: string;
  readonly body: Body;
}

/** A template within another, which slots and routes find by its name. */
export interface Fill {
  readonly name: string;
  readonly span: Span;
  readonly body: Body;
}

interface Inclusion {
  readonly span: Span;
  /** As the tag spells it. */
  readonly name: string;
  /** Whether a missing template is an error. */
  readonly required: boolean;
  readonly margin: Margin;
  readonly fills: readonly Fill[];
  /** The item of a new scope for the template. */
  readonly context?: Expression | undefined;
  /**
   * Has the last word on what runs, and on whether a missing template is an error. For an include
   * without fills it picks the innermost fill that is provided under the name, or else the target.
   */
  readonly route?: Route | undefined;
}

export interface MissingTarget {
  readonly hint: string;
  /** Whether loading it failed, which has been reported already. */
  readonly isReported?: boolean;
}

export interface Include extends Inclusion {
  readonly type: 'include';
  readonly target: Source | MissingTarget;
}

/** An include whose template is found while rendering, by the name that `value` gives. */
export interface LateInclude extends Inclusion {
  readonly type: 'lateInclude';
  readonly value: Expression;
  readonly among: FindPart | ReadonlyMap<string, Source>;
}

/** Runs the outermost fill of this name, with `margin`, or else its own body. */
export interface Slot {
  readonly type: 'slot';
  readonly span: Span;
  readonly name: string;
  readonly margin: Margin;
  readonly body: Body;
}

/** Offers its fills to the routes in its body, and in all that its body includes. */
export interface Provide {
  readonly type: 'provide';
  readonly span: Span;
  /** That of an include which runs one of these. */
  readonly route: Route;
  readonly fills: readonly Fill[];
  readonly body: Body;
}

/**
 * Only in a program that may wait. It binds its values, and prints `later`, which is always correct.
 * Its body is a fast path, which a back end may run instead where `mustWait` gives false.
 */
export interface Wait {
  readonly type: 'wait';
  readonly span: Span;
  readonly values: readonly (readonly [Binding, Expression])[];
  readonly mustWait: Expression | undefined;
  readonly later: Expression;
  readonly body: Body;
}
