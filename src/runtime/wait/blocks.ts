// Blocks whose value may be still to come. Each gives text, which is a hole if it has to wait.
import type { Budget } from '../budget.js';
import { isThenable } from '../data/promises.js';
import type { Scope } from '../data/scope.js';
import type { Span } from '../errors/span.js';
import { indentBlock, type Continuation, type Slots } from '../parts.js';
import { after, context } from './render.js';
import { Hole, Indented, stretch, type Text } from './text.js';

/** A body, which goes on in the state of the render at its tag. */
export type Rest = (scope: Scope) => Text;

export const bindRest =
  (body: Continuation, depth: number, margin: string, slots?: Slots, budget?: Budget): Rest =>
  (scope) =>
    body(scope, depth, margin, slots, budget);

/** What `print` makes of a value, at once or when that has come. */
export function whenReady(value: unknown, at: Span, print: (value: unknown) => Text): Text {
  if (!isThenable(value)) return print(value);
  return new Hole(after(value, (found) => stretch(context(), print, found, at)));
}

let lastAwaited: unknown;

/** The value for which a tag was resumed. The tag reads it before it runs any other. */
export const awaited = (): unknown => lastAwaited;

export const resume = (value: unknown, tag: Rest, scope: Scope, at: Span): Text =>
  whenReady(value, at, (found) => {
    lastAwaited = found;
    try {
      return tag(scope);
    } finally {
      lastAwaited = undefined;
    }
  });

export const branch = (test: unknown, ifTrue: Rest, ifFalse: Rest, scope: Scope, at: Span): Text =>
  whenReady(test, at, (holds) => (holds ? ifTrue : ifFalse)(scope));

/** Runs a body once its scope's item has come. */
export const withItem = (body: Rest, scope: Scope, at: Span): Text =>
  isThenable(scope.item)
    ? whenReady(scope.item, at, (item) => body({ ...scope, item }))
    : body(scope);

export function indented(body: Rest, scope: Scope, margin: string, at: Span): Text {
  const text = body(scope);
  return typeof text === 'string'
    ? indentBlock(text, margin, at, context().render.budget)
    : new Indented(text, margin, at);
}
