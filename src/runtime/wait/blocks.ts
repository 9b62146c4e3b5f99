// Blocks whose value may be still to come. Each gives text, which is a hole if it has to wait.
import type { Budget } from '../budget.js';
import { isThenable } from '../data/promises.js';
import type { Scope } from '../data/scope.js';
import type { Span } from '../errors/span.js';
import { indentBlock, type Continuation, type Slots } from '../parts.js';
import { after, context } from './render.js';
import { Hole, Indented, stretch, type Text } from './text.js';
import { asList, callWhenReady } from './values.js';

/** A body, which goes on in the state of the render at its tag. */
export type Rest = (scope: Scope, ...args: unknown[]) => Text;

export const bindRest =
  (
    body: (...args: [...Required<Parameters<Continuation>>, ...unknown[]]) => Text,
    depth: number,
    margin: string,
    slots?: Slots,
    budget?: Budget,
  ): Rest =>
  (scope, ...args) =>
    // A loop's body, which runs for each item, has none, and V8 cannot inline a spread.
    args.length === 0
      ? body(scope, depth, margin, slots!, budget!)
      : body(scope, depth, margin, slots!, budget!, ...args);

/** What `print` makes of a value, at once or when that has come. */
export function whenReady(value: unknown, at: Span, print: (value: unknown) => Text): Text {
  if (!isThenable(value)) return print(value);
  return new Hole(after(value, (found) => stretch(context(), print, found, at)));
}

/** Runs a body with some values, once all of them have come. */
export const resumeWith = (body: Rest, scope: Scope, at: Span, ...values: unknown[]): Text =>
  whenReady(callWhenReady(asList, ...values), at, (found) => body(scope, ...(found as unknown[])));

/** The same for a function that gives a value. */
export const continueWith = (rest: Rest, scope: Scope, promise: PromiseLike<unknown>): unknown =>
  after(promise, (found) => rest(scope, found));

export const branch = (test: unknown, ifTrue: Rest, ifFalse: Rest, scope: Scope, at: Span): Text =>
  whenReady(test, at, (holds) => (holds ? ifTrue : ifFalse)(scope));

/** Runs a body once its scope's item has come. */
export const withItem = (body: Rest, scope: Scope, at: Span): Text =>
  isThenable(scope.item)
    ? whenReady(scope.item, at, (item) => body({ ...scope, item }))
    : body(scope);

export function indented(body: Rest, scope: Scope, margin: string, at: Span, outer?: string): Text {
  const text = body(scope);
  return typeof text === 'string'
    ? indentBlock(text, margin, at, context().render.budget, outer)
    : new Indented(text, margin, at, outer);
}
