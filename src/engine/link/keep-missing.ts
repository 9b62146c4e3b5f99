import type { Dialect } from '../../dialects/dialect.js';
import { call, literal, SCOPE, type Expression, type Lookup } from '../../ir/expressions.js';
import { pathOf } from '../../ir/names.js';
import type { Body, Node } from '../../ir/nodes.js';
import { readsOf, type Read } from '../../ir/reads.js';
import { withBodies } from '../../ir/walk.js';
import { searchAliased, searchName, type Step } from '../../runtime/data/lookup.js';
import { member, missing } from '../../runtime/data/member.js';
import { impliedValue, type Scope } from '../../runtime/data/scope.js';
import { NOWHERE } from '../../runtime/errors/span.js';

/** The same language, but a value tag that reads a missing name prints itself. */
export const keepingMissing = (dialect: Dialect): Dialect => ({
  keys: dialect.keys,
  // A missing name is meant here.
  findGaps: () => [],
  parse: (source, context) => keptIn(dialect.parse(source, context)),
});

function keptIn(body: Body): Body {
  return body.map((node): Node => {
    if (node.type === 'print' && !node.body) {
      const tests = readsOf(node.value).flatMap(lackOf);
      if (tests.length === 0) return node;
      const { span, name } = node;
      const written: Node = { type: 'text', span, text: span[0].text.slice(span[1], span[2]) };
      const value = call((...lacks: boolean[]) => lacks.includes(true), ...tests);
      return {
        type: 'condition',
        span,
        name,
        value,
        negated: false,
        body: [written],
        otherwise: [node],
      };
    }
    return node.type === 'text' ? node : withBodies(node, keptIn);
  });
}

function lackOf({ of }: Read): Expression[] {
  if (of.type === 'lookup')
    return [call((scope: Scope) => lacksSteps(search(scope, of), of.path), SCOPE)];
  let start: Expression = of;
  const steps: string[] = [];
  for (; start.type === 'member'; start = start.holder) steps.unshift(start.name);
  const { from } = pathOf(of).origin;
  const isOfData = from !== 'variables' && from !== 'elsewhere';
  return isOfData ? [call(lacksSteps, start, literal(steps))] : [];
}

function search(scope: Scope, { name, alias, onMissing }: Lookup): unknown {
  if (name === undefined) return scope.item;
  const reference = {
    name,
    alias,
    onMissing: onMissing === impliedValue ? onMissing : () => missing,
  };
  return (alias === undefined ? searchName : searchAliased)(scope, reference, NOWHERE);
}

function lacksSteps(start: unknown, steps: readonly Step[]): boolean {
  let value = start;
  for (const step of steps) {
    const key =
      typeof step === 'number' && step < 0 && Array.isArray(value) ? value.length + step : step;
    if (value !== missing) value = member(value, `${key}`);
  }
  return value === missing;
}
