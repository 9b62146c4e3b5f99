import type { Print } from '../ir/nodes.js';
import type { BuiltinFilter, Filter, Stage } from '../ir/values.js';
import type { Caller } from '../runtime/lambdas.js';
import { resolve } from '../runtime/lookup.js';
import { dataOf, type Scope } from '../runtime/scope.js';
import { callFilter } from '../runtime/user-filter.js';

/** The text of a print node, before its margin is applied. */
export function printValue(node: Print, scope: Scope, caller: Caller): string {
  let value = resolve(scope, node.value, node.span, caller);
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
