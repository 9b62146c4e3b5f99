import type { Ambient, AsText, Entries, Expression, Guard } from '../ir/expressions.js';
import type { Body, Node, Print } from '../ir/nodes.js';
import { variableOf } from '../runtime/data/variables.js';
import { resolve } from '../runtime/data/lookup.js';
import { isThenable } from '../runtime/data/promises.js';
import { metered } from '../runtime/meter.js';
import { bindBlock } from '../runtime/parts.js';
import { dataOf, isAt, parameterOf, scopeAt, type Scope } from '../runtime/data/scope.js';
import type { Call } from './call.js';
import { textOfBody } from './run.js';

/** The value of one of a node's expressions. */
export function evaluate(
  expression: Expression,
  node: Node,
  scope: Scope,
  call: Call,
  held?: unknown,
): unknown {
  switch (expression.type) {
    case 'asText':
      return textOf(expression, node, scope, call, held);
    case 'lookup':
      return resolve(scope, expression, node.span, call);
    case 'member': {
      const holder = evaluate(expression.holder, node, scope, call, held);
      return expression.read(holder, expression.name, node.span, scope);
    }
    case 'guard': {
      const value = evaluate(expression.value, node, scope, call, held);
      if (passes(value, expression)) return evaluate(expression.then, node, scope, call, value);
      return expression.otherwise
        ? evaluate(expression.otherwise, node, scope, call, value)
        : value;
    }
    case 'item':
      return scopeAt(scope, expression.up).item;
    case 'call': {
      const callee = expression.callee as (...args: unknown[]) => unknown;
      const args = valuesOf(expression.args, node, scope, call, held);
      return call.budget && expression.isMetered
        ? metered(call.budget, node.span, callee, ...args)
        : Reflect.apply(callee, undefined, args);
    }
    case 'invoke':
      return evaluate(expression.call, node, scope, call, held);
    case 'literal':
    case 'imported':
      return expression.value;
    case 'ambient':
      return expression.name === 'held' ? held : ambient(expression, node, scope, call);
    case 'parameter':
      return parameterOf(scopeAt(scope, expression.up), expression.index);
    case 'position':
      return expression.label === undefined
        ? variableOf(scope, expression.part)
        : isAt(scope, expression.label, expression.part);
    case 'choice': {
      const { test, then, otherwise } = expression;
      return evaluate(
        evaluate(test, node, scope, call, held) ? then : otherwise,
        node,
        scope,
        call,
      );
    }
    case 'rest':
      return call.options.waiting!.evaluate(expression, call);
    case 'fields':
      return fieldsOf(expression.entries, node, scope, call);
    case 'merged': {
      const base = evaluate(expression.base, node, scope, call);
      return expression.merge(base, fieldsOf(expression.entries, node, scope, call));
    }
  }
}

/** Most tags are this around a lookup, which so need not go through `evaluate`. */
export function textOf(
  expression: AsText,
  node: Node,
  scope: Scope,
  call: Call,
  held?: unknown,
): string {
  const { escape, value: inner } = expression;
  const value =
    inner.type === 'lookup'
      ? resolve(scope, inner, node.span, call)
      : evaluate(inner, node, scope, call, held);
  if (typeof value === 'string') return escape ? escape(value) : value;
  if (typeof value === 'number' && !expression.escapesNumbers) return '' + value;
  if (expression.other) return evaluate(expression.other, node, scope, call, value) as string;
  const text = expression.toText(value, node.span, expression.strict);
  return escape && !expression.escapesItself ? escape(text) : text;
}

const passes = (value: unknown, { is }: Guard): boolean =>
  is === 'present' ? value != null : is === 'promise' ? isThenable(value) : typeof value === is;

// These stand apart so that `evaluate` makes no closure, and so no context, on each call.

const valuesOf = (
  list: readonly Expression[],
  node: Node,
  scope: Scope,
  call: Call,
  held: unknown,
): unknown[] => list.map((each) => evaluate(each, node, scope, call, held));

const fieldsOf = (entries: Entries, node: Node, scope: Scope, call: Call): object =>
  Object.fromEntries(entries.map(([key, value]) => [key, evaluate(value, node, scope, call)]));

function ambient(expression: Ambient, node: Node, scope: Scope, call: Call): unknown {
  const { name } = expression;
  if (name === 'caller' || name === 'awaited')
    return call.options.waiting!.evaluate(expression, call);
  if (name === 'span') return node.span;
  if (name === 'scope') return scope;
  if (name === 'data') return dataOf(scope);
  const body = (node as Print)[name as 'body' | 'otherwise'] as Body;
  const run = (inner: Scope): string =>
    textOfBody(body, inner, { ...call, margin: '', emit: undefined });
  return bindBlock(run, node.span, call.depth, call.slots, call.budget);
}
