// Includes that a template within another can answer: an inline partial, or the caller's block.
import { makeItems } from '../data/merged-scope.js';
import {
  CALLERS_BLOCK,
  failInclude,
  fillFor,
  type Part,
  type Route,
  type Slots,
} from '../parts.js';
import type { Scope, Variables } from '../data/scope.js';
import type { Span } from '../errors/span.js';
import { toText } from '../text.js';
import { callHelper, type AnyFunction } from './helpers.js';
import { inheriting, variablesOf } from '../data/variables.js';

const BLOCK_VARIABLE = 'partial-block';

/** On a function that stands for a block among the variables: the block, as a part. */
const PART = /* @__PURE__ */ Symbol();

/** The innermost inline partial of a name. It sees the scopes around the place that wrote it. */
function inlinePartial(name: unknown, innermost: Slots | undefined): Part | undefined {
  for (let layer = innermost; layer; layer = layer.outer) {
    const fill = layer.fills.findLast(([filled]) => filled === name);
    if (!fill) continue;
    const { scope: parent, source } = layer;
    // It cannot use the inline partials that other templates on the way here define.
    let slots = innermost!;
    while (slots.source !== source) slots = slots.outer!;
    return (caller, at, depth, margin, _, budget, sink) =>
      fillFor(fill, sink)(
        { item: caller.item, parent, caller },
        at,
        depth,
        margin,
        slots,
        budget,
        sink,
      );
  }
  return undefined;
}

/** A function in place of a partial. */
function functionPart(partial: AnyFunction): Part {
  return (
    (partial as { [PART]?: Part })[PART] ??
    ((scope, at) =>
      toText(
        callHelper(partial, 'partial', at, undefined, scope.item, { data: variablesOf(scope) }),
        at,
      ))
  );
}

export function choosePart(
  found: Part | undefined,
  name: unknown,
  at: Span,
  slots?: Slots,
): Part | undefined {
  if (typeof name === 'function') return functionPart(name as AnyFunction);
  return (
    (slots && inlinePartial(typeof name === 'string' ? name : toText(name, at), slots)) ?? found
  );
}

/** Runs the block that this partial was called with, or else `missing`. */
export const callersBlock =
  (missing: Part): Part =>
  (scope, ...rest) => {
    const block = variablesOf(scope)[BLOCK_VARIABLE];
    return (typeof block === 'function' ? functionPart(block as AnyFunction) : missing)(
      scope,
      ...rest,
    );
  };

export const routePartial: Route = (found, name, at, slots, hint) => {
  if (name === CALLERS_BLOCK) return callersBlock(() => failInclude(at, name, ''));
  // Only a fixed name has a hint. One from the data stays out of the error.
  return (
    choosePart(found, name, at, slots) ??
    failInclude(at, hint === undefined ? '(…)' : (name as string), hint ?? '')
  );
};

/** For an include whose one fill is its block: the partial can run it, and it stands in for a missing one. */
export const routeWithBlock: Route = (found, name, at, layer) => {
  const { fills, outer, scope: parent } = layer!;
  const fill = fills[0]!;
  makeItems(parent!);
  const outerBlock = variablesOf(parent!)[BLOCK_VARIABLE];
  const run = (variables: unknown, item: unknown): Scope => ({
    item,
    parent,
    variables: variables as Variables,
  });
  const withOuterBlock = (data: unknown): Variables =>
    Object.assign(inheriting(data), { [BLOCK_VARIABLE]: outerBlock });

  return (scope, includedAt, depth, margin, _, budget, sink) => {
    const block = (item: unknown, options?: { data?: unknown }): string =>
      fill[1](run(withOuterBlock(options?.data), item), at, depth, margin, outer, budget);
    const asPart: Part = (caller, calledAt, callDepth, callMargin, __, callBudget, callSink) =>
      fillFor(fill, callSink)(
        run(withOuterBlock(variablesOf(caller)), caller.item),
        calledAt,
        callDepth,
        callMargin,
        outer,
        callBudget,
        callSink,
      );
    block[PART] = asPart;

    const variables = Object.assign(inheriting(variablesOf(scope)), { [BLOCK_VARIABLE]: block });
    const named = name === CALLERS_BLOCK && typeof outerBlock === 'function' ? outerBlock : name;
    const part = choosePart(found, named, at, outer) ?? asPart;
    return part(run(variables, scope.item), includedAt, depth, margin, outer, budget, sink);
  };
};
