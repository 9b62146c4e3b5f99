import type { Print } from '../ir/nodes.js';
import type { BuiltinFilter, Filter, Lookup, Stage } from '../ir/values.js';
import type { Budget } from '../runtime/budget.js';
import type { Expand } from '../runtime/lambdas.js';
import { follow, lookup } from '../runtime/lookup.js';
import { dataOf, type Scope } from '../runtime/scope.js';
import type { Span } from '../runtime/span.js';
import { callFilter } from '../runtime/user-filter.js';

/** What a lambda needs of the render that it is met in. */
export interface Caller {
  readonly expand: Expand | undefined;
  readonly depth: number;
  readonly budget: Budget | undefined;
}

export function evaluate(value: Lookup, at: Span, scope: Scope, caller: Caller): unknown {
  const found = value.search ? value.search(scope) : search(value, at, scope);
  if (typeof found !== 'function' || !value.call) return found;
  return value.call(found, [scope, at, value.rawBody, caller.expand, caller.depth, caller.budget]);
}

function search(value: Lookup, at: Span, scope: Scope): unknown {
  let head: unknown;
  if (value.name !== undefined) {
    head = lookup(scope, value.name, value.requiresName ? at : undefined, value.alias);
  } else if (scope.parent || value.dataIsItem) {
    head = scope.item;
  }
  if (value.path.length === 0) return head;
  return follow(head, value.path, value.requiresPath ? at : undefined);
}

/** The text of a print node, before its margin is applied. */
export function printValue(node: Print, scope: Scope, caller: Caller): string {
  let value = evaluate(node.value, node.span, scope, caller);
  for (const stage of node.stages) value = runStage(stage, value, node, scope);
  const text = textOf(value, node);
  return node.escape ? node.escape(text) : text;
}

function runStage(
  { filters, fallback }: Stage,
  input: unknown,
  node: Print,
  scope: Scope,
): unknown {
  let value = input;
  for (const filter of filters) {
    if (value == null && fallback !== undefined) break;
    value = applyFilter(filter, value, node, scope);
  }
  return fallback === undefined ? value : (value ?? fallback);
}

type Printing = Pick<Print, 'toText' | 'span' | 'strict'>;

function applyFilter(filter: Filter, value: unknown, node: Printing, scope: Scope): unknown {
  if (filter.type === 'builtin') return applyBuiltin(filter, value, node);
  const input = filter.takes === 'text' ? textOf(value, node) : value;
  return callFilter(filter.apply, input, [...filter.args], dataOf(scope), filter.name, node.span);
}

export function applyBuiltin(filter: BuiltinFilter, value: unknown, node: Printing): unknown {
  const input = filter.takes === 'text' ? textOf(value, node) : value;
  return (filter.apply as (...args: unknown[]) => unknown)(input, ...filter.args, node.span);
}

function textOf(value: unknown, { toText, span, strict }: Printing): string {
  return typeof value === 'string' ? value : toText(value, span, strict);
}
