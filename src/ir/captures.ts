// The bindings that a function reads and does not make. They are worked out, and not stored, so that
// no pass which rewrites a body can leave them stale.
import type { Binding, Closure, Expression } from './expressions.js';
import type { Body } from './nodes.js';
import { operandsOf } from './operands.js';
import { bodiesOf, expressionsOf } from './walk.js';

const known = new WeakMap<Body | Closure, Binding[]>();

/** In a fixed order. A closure's leave out those of a branch that it only names. */
export function capturesOf(subject: Body | Closure): Binding[] {
  if (!known.has(subject))
    known.set(subject, [...new Set('type' in subject ? ofClosure(subject) : ofBody(subject))]);
  return known.get(subject)!;
}

const without = (read: readonly Binding[], bound: readonly Binding[]): Binding[] =>
  read.filter((each) => !bound.includes(each));

const ofClosure = ({ body, result, parameters }: Closure): Binding[] =>
  without([...(typeof body === 'string' ? [] : capturesOf(body)), ...readBy(result)], parameters);

function readBy(expression: Expression | undefined): Binding[] {
  if (!expression) return [];
  if (expression.type === 'binding') return [expression];
  if (expression.type === 'closure') return capturesOf(expression);
  if (expression.type !== 'guard') return operandsOf(expression).flatMap(readBy);
  const { value, binding, then, otherwise } = expression;
  return [...readBy(value), ...without([then, otherwise].flatMap(readBy), [binding])];
}

function ofBody(body: Body): Binding[] {
  const bound = new Set<Binding | undefined>();
  return body.flatMap((node) => {
    // What a wait runs later is its body again, and reads no more than that.
    if (node.type === 'wait') for (const [binding] of node.values) bound.add(binding);
    const read = [...expressionsOf(node).flatMap(readBy), ...bodiesOf(node).flatMap(capturesOf)];
    const free = read.filter((each) => !bound.has(each));
    if (node.type === 'let') bound.add(node.binding);
    return free;
  });
}
