// The nodes that only a program which may wait holds.
import {
  binding,
  call,
  guard,
  literal,
  SCOPE,
  SPAN,
  type Binding,
  type Closure,
  type Expression,
} from '../ir/expressions.js';
import type { Body, Node, Wait } from '../ir/nodes.js';
import type { Span } from '../runtime/errors/span.js';
import * as wait from '../runtime/wait/index.js';

export const anyIsPromise = (values: readonly Expression[]): Expression =>
  values.reduceRight<Expression>(
    (others, value) =>
      guard(
        value,
        'promise',
        () => literal(true),
        () => others,
      ),
    literal(false),
  );

/** A body that goes on in the state of the render at its tag. */
export const rest = (body: Body, parameters: readonly Binding[] = []): Closure => ({
  type: 'closure',
  parameters,
  body,
  isLent: false,
});

/** Runs a body only through a function of the runtime, which chooses when. */
export const through = (later: Expression, span: Span, body: Body): Wait => ({
  type: 'wait',
  span,
  values: [],
  mustWait: undefined,
  later,
  body,
});

/** Runs the body that `use` makes, once all of the values have come. */
export function resuming(
  given: readonly Expression[],
  span: Span,
  use: (...found: Binding[]) => Body,
): Wait {
  const values = given.map((value) => [binding('awaited'), value] as const);
  const found = values.map(([each]) => each);
  const body = use(...found);
  const later = call(wait.resumeWith, rest(body, found), SCOPE, SPAN, ...found);
  return { type: 'wait', span, values, mustWait: anyIsPromise(found), later, body };
}

export const effect = (span: Span, value: Expression): Node => ({ type: 'let', span, value });

/** After a wait the call stack is gone, so an error could not tell which includes led to it. */
export const entering = (span: Span): Node => effect(span, call(wait.enterInclude, SPAN));
export const leaving = (span: Span): Node => effect(span, call(wait.leaveInclude));
