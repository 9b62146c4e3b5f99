import type { Ambient, AsText, Closure, Entries, Expression, Guard } from '../ir/expressions.js';
import type { Node } from '../ir/nodes.js';
import { bodyOf } from '../ir/walk.js';
import { variableOf } from '../runtime/data/variables.js';
import { resolve } from '../runtime/data/lookup.js';
import { isThenable } from '../runtime/data/promises.js';
import { metered } from '../runtime/meter.js';
import { bindBlock, type Block } from '../runtime/parts.js';
import { dataOf, isAt, parameterOf, scopeAt, type Scope } from '../runtime/data/scope.js';
import { bind, type Call, type Locals } from './call.js';
import { textOfBody } from './run.js';

/** The value of one of a node's expressions. */
export function evaluate(
  expression: Expression,
  node: Node,
  scope: Scope,
  call: Call,
  locals = call.locals,
): unknown {
  switch (expression.type) {
    case 'asText':
      return textOf(expression, node, scope, call, locals);
    case 'lookup':
      return resolve(scope, expression, node.span, call);
    case 'member': {
      const holder = evaluate(expression.holder, node, scope, call, locals);
      return expression.read(holder, expression.name, node.span, scope);
    }
    case 'guard': {
      const value = evaluate(expression.value, node, scope, call, locals);
      const branch = passes(value, expression) ? expression.then : expression.otherwise;
      if (!branch) return value;
      return evaluate(branch, node, scope, call, {
        binding: expression.binding,
        value,
        outer: locals,
      });
    }
    case 'binding': {
      let local = locals!;
      while (local.binding !== expression) local = local.outer!;
      return local.value;
    }
    case 'item':
      return scopeAt(scope, expression.up).item;
    case 'call': {
      const callee = expression.callee as (...args: unknown[]) => unknown;
      const args = valuesOf(expression.args, node, scope, call, locals);
      return call.budget && expression.isMetered
        ? metered(call.budget, node.span, callee, ...args)
        : Reflect.apply(callee, undefined, args);
    }
    case 'invoke':
      return evaluate(expression.call, node, scope, call, locals);
    case 'literal':
    case 'imported':
      return expression.value;
    case 'ambient':
      return ambient(expression, node, scope, call);
    case 'parameter':
      return parameterOf(scope, expression.index);
    case 'position':
      return expression.label === undefined
        ? variableOf(scope, expression.part)
        : isAt(scope, expression.label, expression.part);
    case 'choice': {
      const holds = evaluate(expression.test, node, scope, call, locals);
      return evaluate(holds ? expression.then : expression.otherwise, node, scope, call, locals);
    }
    case 'closure':
      return functionOf(expression, node, call, locals);
    case 'capture':
      return functionOf(expression.of, node, call, locals)(scope);
    case 'fields':
      return fieldsOf(expression.entries, node, scope, call, locals);
    case 'merged': {
      const base = evaluate(expression.base, node, scope, call, locals);
      return expression.merge(base, fieldsOf(expression.entries, node, scope, call, locals));
    }
  }
}

/** Most tags are this around a lookup, which so need not go through `evaluate`. */
export function textOf(
  expression: AsText,
  node: Node,
  scope: Scope,
  call: Call,
  locals = call.locals,
): string {
  const { escape, value: inner } = expression;
  const value =
    inner.type === 'lookup'
      ? resolve(scope, inner, node.span, call)
      : evaluate(inner, node, scope, call, locals);
  if (typeof value === 'string') return escape ? escape(value) : value;
  if (typeof value === 'number' && !expression.escapesNumbers) return '' + value;
  const { other } = expression;
  if (other)
    return Reflect.apply(other.callee, undefined, [
      value,
      ...valuesOf(other.args, node, scope, call, locals),
    ]) as string;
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
  locals: Locals | undefined,
): unknown[] => list.map((each) => evaluate(each, node, scope, call, locals));

const fieldsOf = (
  entries: Entries,
  node: Node,
  scope: Scope,
  call: Call,
  locals: Locals | undefined,
): object =>
  Object.fromEntries(
    entries.map(([key, value]) => [key, evaluate(value, node, scope, call, locals)]),
  );

function functionOf(
  closure: Closure,
  node: Node,
  call: Call,
  locals: Locals | undefined,
): (scope: Scope, ...args: unknown[]) => unknown {
  const { parameters, result, isLent } = closure;
  const run = (scope: Scope, ...args: unknown[]): unknown => {
    const own = parameters.reduce<Call>(
      (inner, binding, index) => bind(inner, binding, args[index]),
      {
        ...call,
        margin: isLent ? '' : call.margin,
        emit: undefined,
        locals,
      },
    );
    return result
      ? evaluate(result, node, scope, own)
      : textOfBody(bodyOf(closure, node), scope, own);
  };
  return isLent ? bindBlock(run as Block, node.span, call.depth, call.slots, call.budget) : run;
}

function ambient({ name }: Ambient, node: Node, scope: Scope, call: Call): unknown {
  if (name === 'span') return node.span;
  return name === 'scope' ? scope : name === 'data' ? dataOf(scope) : call;
}
