import type * as b from '../syntax/builders.js';

/** One way that a choice can go. Its `test` and `code` read only constants, so it can wait. */
export interface Branch {
  readonly test?: b.Expression;
  readonly before: string;
  readonly code?: b.Expression;
  readonly after?: string;
}

/** A value to be printed, taken apart so that strings and numbers can be handled inline. */
export interface Printable {
  /** Code that evaluates it, and code that repeats it. */
  readonly first: b.Expression;
  readonly again: b.Expression;
  /** Code that tells whether it is a number that needs no escaping. */
  readonly isNumber: b.Expression;
  /** Its text, escaped, if it is neither. Absent where it is known to be a string. */
  readonly other: b.Expression | undefined;
  readonly escape: ((text: string) => string) | undefined;
}

/** The statements of one block, and all that differs between the media. */
export interface Output {
  text(text: string): void;
  /** Prints the first branch whose test holds. The last has no test. */
  choice(branches: readonly Branch[]): void;
  /** Prints a string. */
  code(code: b.Expression): void;
  value(value: Printable, mark: (code: b.Expression) => b.Expression): void;
  /** Prints by a function of this medium or, if it is not `known` to be one, by any part. */
  call(call: b.Expression, isKnown: boolean): void;
  /** Takes back the text just added, if the caller does better to print it. */
  takeText(): string;
  /** Adds a statement that prints nothing. */
  declare(statement: b.Statement): void;
  /** Adds a statement that may print. */
  statement(statement: b.Statement): void;
  /** What a loop does after each item. */
  afterItem(): b.Statement;
  finish(): b.Statement[];
  /** Ends a function's body. `isPiece` tells that its text goes on into a much longer one. */
  finishFunction(isPiece: boolean): b.Statement[];
}
