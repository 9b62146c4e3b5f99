// Expressions hold no spans, so that tags which read alike can share one. Errors take the node's.
import type { Reference, Step } from '../runtime/data/lookup.js';
import type { ListPosition, Scope } from '../runtime/data/scope.js';
import type { Span } from '../runtime/errors/span.js';
import type { ToText } from '../runtime/text.js';
import type { Body } from './nodes.js';
import type { Helper, Operation } from './traits.js';

export type { Helper };

export type Expression =
  | Literal
  | Lookup
  | Item
  | Parameter
  | Position
  | Member
  | Call
  | Invoke
  | AsText
  | Guard
  | Choice
  | Fields
  | Merged
  | Imported
  | Binding
  | Closure
  | Capture
  | Ambient;

/** Plain data. */
export interface Literal {
  readonly type: 'literal';
  readonly value: unknown;
}

/** A name that is searched from the innermost scope outwards. */
export interface Lookup extends Reference {
  readonly type: 'lookup';
  readonly path: readonly Step[];
  /** Whether `search` may find what `searchPath` does not. It must agree wherever that finds a value. */
  readonly hasOwnRules?: boolean;
  readonly lambda?: LambdaRule | undefined;
}

/** What a function in the data stands for. Its `call` is the lookup's. */
export interface LambdaRule {
  readonly use: 'value' | 'test' | 'section' | 'sectionForValue';
  readonly call: Reference['call'];
  /** The rule for a place where the function may not give text of its own. */
  readonly withoutText?: LambdaRule;
}

/** The item of the scope that is `up` scopes out. */
export interface Item {
  readonly type: 'item';
  readonly up: number;
}

/** What the innermost block was given. A section gives its item, and then its key. */
export interface Parameter {
  readonly type: 'parameter';
  readonly index: number;
}

/** Where the render is: in the nearest open block of a label, or else in the nearest loop. */
export type Position =
  | { readonly type: 'position'; readonly label: string; readonly part: ListPosition }
  | { readonly type: 'position'; readonly label?: undefined; readonly part: Variable };

export type Variable = 'index' | 'key' | 'first' | 'last' | 'root';

/** One step of a path. `read` is the whole rule: back ends skip it where an object plainly has the key. */
export interface Member {
  readonly type: 'member';
  readonly holder: Expression;
  readonly name: string;
  /** `scope` is any scope of this render. */
  readonly read: (holder: unknown, name: string, at: Span, scope: Scope) => unknown;
  /** Whether `read` does more than give `undefined` for a key that is not there. */
  readonly isRequired: boolean;
  /** Whether `read` may hide what a class gives. */
  readonly isOwnOnly: boolean;
}

/** A call of one of the runtime's functions. */
export interface Call extends Operation {
  readonly type: 'call';
  readonly args: readonly Expression[];
}

/** A call that may run one of the user's functions. Back ends make `call`, and passes read the rest. */
export interface Invoke {
  readonly type: 'invoke';
  /**
   * A `field` is a function that a tag's name found in the data. `library` is a built-in function,
   * unless the data has one of its name; the traits of `call` are that function's.
   */
  readonly kind: 'helper' | 'filter' | 'field' | 'library';
  readonly name: string;
  readonly callee: Expression;
  /** What a helper gets as `this`. */
  readonly self?: Expression;
  /** As the tag writes them. */
  readonly args: readonly Expression[];
  readonly options?: InvokeOptions | undefined;
  /** Whether the function needs nothing of its tag but the name and the span. */
  readonly isBare?: boolean;
  readonly call: Call;
}

/** The object that a helper gets after its arguments. */
export interface InvokeOptions {
  readonly hash: Entries;
  readonly hasBlocks: boolean;
  /** Whether the helper is known to do nothing with the object but run the blocks. */
  readonly onlyRunsBlocks?: boolean;
  /** In a stored module: a test that holds if the helper turns out not to read the object. */
  readonly isUnreadIf?: Expression | undefined;
}

/** A value as text, escaped. `toText` is for what is neither a string nor a number. */
export interface AsText {
  readonly type: 'asText';
  readonly value: Expression;
  readonly toText: ToText;
  readonly strict: boolean;
  /** Must leave the text of a number as it is, since back ends skip it for numbers. */
  readonly escape?: ((text: string) => string) | undefined;
  /** Whether `escape` may change a number after all, though not a small integer. */
  readonly escapesNumbers?: boolean | undefined;
  /** Whether `toText` does its own escaping, so that it can spare some values. */
  readonly escapesItself?: boolean | undefined;
  /** In place of `toText`: a call that gives the final text, and gets the value before its arguments. */
  readonly other?: Call | undefined;
  /** Set until the pass in `escape/` has chosen an escape for its place. It says what filter made the value. */
  readonly byPlace?: Quoting | undefined;
}

/** The language for which a filter has quoted its result. */
export type Quoting = 'nothing' | 'html' | 'json' | 'shell' | 'url' | 'address' | 'attributes';

/** `then` if the value is of some kind, or else `otherwise`, which by default is the value. */
export interface Guard {
  readonly type: 'guard';
  /** The value, for both branches. */
  readonly binding: Binding;
  readonly value: Expression;
  readonly is: 'present' | 'function' | 'object' | 'boolean' | 'promise';
  readonly then: Expression;
  readonly otherwise?: Expression | undefined;
  /** Whether `otherwise` gives a string or a number back as it is. */
  readonly keepsText?: boolean | undefined;
  /** Whether `otherwise` is a default that the tag spells out. */
  readonly isDefault?: boolean | undefined;
}

/** Evaluates one of its branches, and not the other. */
export interface Choice {
  readonly type: 'choice';
  /** Whether `otherwise` is always correct, and `then` only a fast path. Its test is then not waited for. */
  readonly isShortcut?: boolean;
  readonly test: Expression;
  readonly then: Expression;
  readonly otherwise: Expression;
}

export type Entries = readonly (readonly [key: string, value: Expression])[];

/** A new object. */
export interface Fields {
  readonly type: 'fields';
  readonly entries: Entries;
}

/** A copy of `base` with some keys set. It need not be made while only its members are read. */
export interface Merged {
  readonly type: 'merged';
  readonly base: Expression;
  readonly entries: Entries;
  readonly merge: (base: unknown, fields: object) => unknown;
}

/** One of the user's functions, which a stored module imports by its name. */
export interface Imported {
  readonly type: 'imported';
  readonly kind: 'filter' | 'helper';
  readonly name: string;
  readonly value: object;
}

/**
 * An immutable local, which a `let`, a guard or a function gives a value. It is known by its identity,
 * and its name is only for readers. As an expression, it is that value.
 */
export interface Binding {
  readonly type: 'binding';
  readonly name: string;
}

/**
 * A function of a scope, and then of its parameters. It gives the text of its body, or its `result`.
 * The bindings around it that it reads are its captures: see `capturesOf`.
 */
export interface Closure {
  readonly type: 'closure';
  readonly parameters: readonly Binding[];
  /** A name stands for that branch of its own tag, so that a pass finds each body on a node. */
  readonly body: Body | 'body' | 'otherwise';
  readonly result?: Expression;
  /**
   * Whether its text goes to some other function, and not straight to the output. It then has no
   * margin, and under `limits` each call is an iteration, whose text the receiver pays for.
   */
  readonly isLent: boolean;
  /** Whether it only ever runs on the item of its own tag. */
  readonly keepsItem?: true;
}

/** The text of a function, run at once in the current scope. */
export interface Capture {
  readonly type: 'capture';
  readonly of: Closure;
}

/** What the render has at hand. */
export interface Ambient {
  readonly type: 'ambient';
  readonly name: 'span' | 'scope' | 'data' | 'caller';
}

export const SPAN: Ambient = { type: 'ambient', name: 'span' };
export const SCOPE: Ambient = { type: 'ambient', name: 'scope' };
export const DATA: Ambient = { type: 'ambient', name: 'data' };

export const BODY: Closure = { type: 'closure', parameters: [], body: 'body', isLent: true };
export const OTHERWISE: Closure = {
  type: 'closure',
  parameters: [],
  body: 'otherwise',
  isLent: true,
};
export const TEXT_OF_BODY: Capture = { type: 'capture', of: BODY };

export const binding = (name: string): Binding => ({ type: 'binding', name });

export const CURRENT_ITEM: Item = { type: 'item', up: 0 };

export const literal = (value: unknown): Literal => ({ type: 'literal', value });

export const ABSENT = literal(undefined);

export const call = (callee: Helper | Operation, ...args: Expression[]): Call =>
  typeof callee === 'function'
    ? { type: 'call', callee, args }
    : Object.assign({ type: 'call', args } as const, callee);

/** A call of a built-in filter. Unless its traits say otherwise, it takes a list whole. */
export const filterCall = (callee: Helper | Operation, ...args: Expression[]): Call => ({
  isMetered: true,
  ofStream: 'items',
  ...call(callee, ...args),
});

export function guard(
  value: Expression,
  is: Guard['is'],
  then: (found: Binding) => Expression,
  otherwise?: (found: Binding) => Expression,
): Guard {
  const found = binding('found');
  return {
    type: 'guard',
    binding: found,
    value,
    is,
    then: then(found),
    otherwise: otherwise?.(found),
  };
}
