import type { Binding } from '../ir/expressions.js';
import type { Limits, Program } from '../ir/program.js';
import type { Caller, Expand } from '../runtime/lambdas.js';
import type { Slots } from '../runtime/parts.js';

export interface InterpretOptions {
  readonly limits: Limits | undefined;
  readonly expand: Expand | undefined;
  /** Takes the error of each tag that fails. The render then goes on without that tag. */
  readonly onError?: (error: unknown) => void;
  /** For a program that may wait, whose pieces of text need not be strings yet. */
  readonly join?: (before: string, after: string) => unknown;
}

/** The bindings in reach, innermost first. */
export interface Locals {
  readonly binding: Binding | undefined;
  readonly value: unknown;
  readonly outer: Locals | undefined;
}

export type Emit = (text: string) => void;

/** One call of a template. */
export interface Call extends Caller {
  readonly program: Program;
  readonly options: InterpretOptions;
  readonly depth: number;
  readonly margin: string;
  readonly slots: Slots | undefined;
  readonly locals: Locals | undefined;
  /** With it, a body prints each piece at once, and gives no text. */
  readonly emit: Emit | undefined;
}

export const bind = (call: Call, binding: Binding | undefined, value: unknown): Call => ({
  ...call,
  locals: { binding, value, outer: call.locals },
});
