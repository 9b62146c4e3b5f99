import type { Budget } from '../runtime/budget.js';
import type { FindPart } from '../runtime/parts.js';
import type { Place } from '../runtime/scope.js';
import type { Source, Span } from '../runtime/span.js';
import type { ToText } from '../runtime/text.js';
import type { Lookup, Stage } from './values.js';

export type Node =
  Text | LineStart | Print | Section | Inverted | Mark | Wrap | Include | LateInclude | Slot;

export type Body = readonly Node[];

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

/** Prints a value: through its stages, to text, escaped, and with `margin` after each newline. */
export interface Print {
  readonly type: 'print';
  readonly span: Span;
  readonly value: Lookup;
  readonly stages: readonly Stage[];
  readonly toText: ToText;
  readonly strict: boolean;
  /** Must leave the text of a number as it is, since back ends skip it for numbers. */
  readonly escape: ((text: string) => string) | undefined;
  readonly margin: Margin;
}

/** Runs its body once for each item of a list, or once for any other value that it `runsOn`. */
export interface Section {
  readonly type: 'section';
  readonly span: Span;
  readonly value: Lookup;
  /** Under `truthy`, the value `true` keeps the current item. */
  readonly runsOn: 'present' | 'truthy';
  readonly listOf: (
    value: unknown,
    budget: Budget | undefined,
    at: Span,
  ) => readonly unknown[] | undefined;
  /** What marks call this block. */
  readonly label?: string;
  readonly body: Body;
}

/** Runs its body if the value is null or missing, or `isEmpty` where that is given. */
export interface Inverted {
  readonly type: 'inverted';
  readonly span: Span;
  readonly value: Lookup;
  readonly isEmpty?: (value: unknown, at: Span) => boolean;
  readonly body: Body;
}

/** Runs its body if the nearest open block of this label is at that place in its list. */
export interface Mark {
  readonly type: 'mark';
  readonly span: Span;
  readonly label: string;
  readonly place: Place;
  readonly negated: boolean;
  readonly body: Body;
}

export type Wrapper = (render: () => string, isFirst: boolean, isLast: boolean) => string;

/** Lets a function print one item of the block `label`, or a lone item if there is no label. */
export interface Wrap {
  readonly type: 'wrap';
  readonly span: Span;
  readonly label: string | undefined;
  readonly wrapper: Wrapper;
  readonly margin: Margin;
  readonly body: Body;
}

/** Replaces the slots of this name in an included template. */
export interface Fill {
  readonly name: string;
  readonly span: Span;
  readonly body: Body;
}

interface Call {
  readonly span: Span;
  /** Whether a missing template is an error. */
  readonly required: boolean;
  readonly margin: Margin;
  readonly fills: readonly Fill[];
}

export interface MissingTarget {
  readonly hint: string;
  /** Whether loading it failed, which has been reported already. */
  readonly isReported?: boolean;
}

export interface Include extends Call {
  readonly type: 'include';
  readonly name: string;
  readonly target: Source | MissingTarget;
}

/** An include whose template is found while rendering. */
export interface LateInclude extends Call {
  readonly type: 'lateInclude';
  readonly name: Lookup | string;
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
