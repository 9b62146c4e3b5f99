import { binding, type Expression } from '../../ir/expressions.js';
import type { Body, Section } from '../../ir/nodes.js';
import { holdsAny } from '../../ir/operands.js';
import { childrenOf, expressionsOf, lendsBranches } from '../../ir/walk.js';
import { each, items } from '../../runtime/compact/each.js';
import { fieldsIn } from '../../runtime/data/fields.js';
import { singular } from '../modules/variable-names.js';
import * as b from '../syntax/builders.js';
import { declare, forOf, run, when } from '../syntax/statements.js';
import { statementsOf } from './body.js';
import { locals, type OpenScope, type Site } from './frame.js';
import { branchFunction, takingValue } from './values.js';

const isName = (each: Expression): boolean =>
  each.type === 'member' ||
  (each.type === 'lookup' && (each.name !== undefined || each.path.length > 0));

const readsNames = (body: Body): boolean =>
  body.some(
    (node) =>
      expressionsOf(node).some((value) => holdsAny(value, isName)) || readsNames(childrenOf(node)),
  );

export function sectionStatements(node: Section, site: Site): b.Statement[] {
  const { frame } = site;
  const { names } = frame.module.around;
  const { value, runsOn, listOf, keysOf, label, body, otherwise } = node;
  // A branch that is a function already is not written twice.
  const isLent = lendsBranches(node);
  const isItem = !isLent && !readsNames(body);
  const iteration = takingValue(
    isItem ? items : each,
    value,
    { runsOn, listOf, keysOf, label },
    site,
  );

  const word = /[^./]*$/.exec(node.name)![0];
  const list =
    otherwise.length > 0
      ? names.local(singular(word) === word ? `${word} list` : word, frame.inSight)
      : undefined;
  if (list) frame.inSight.add(list.name);
  const variable = names.local(singular(word), frame.inSight);

  const before: b.Statement[] = [];
  const named = (which: 'body' | 'otherwise'): b.Expression => {
    const code = branchFunction(which, site);
    if (code.type === 'Identifier') return code;
    const name = frame.module.variableFor(binding(`${word} ${which}`), frame.inSight);
    before.push(declare('const', name, code));
    return name;
  };
  const lent = isLent && { body: named('body'), otherwise: named('otherwise') };
  const branch = (which: 'body' | 'otherwise', scope: OpenScope): b.Statement[] => {
    const fields = scope.isItem ? site.call(fieldsIn, scope.variable) : scope.variable;
    // Within the loop, `out` has moved on from the scopes that the captures are read from.
    if (lent) return [run(b.call(lent[which], fields, locals.out))];
    const inSight = new Set(frame.inSight).add(scope.variable.name);
    return statementsOf(node[which], { ...frame, scopes: [...frame.scopes, scope], inSight });
  };
  const loop = forOf(variable, list ?? iteration, branch('body', { variable, isItem }));
  if (!list) return [...before, loop];
  const method = (name: string): b.Expression => b.call(b.member(list, name));
  return [
    ...before,
    declare('const', list, iteration),
    loop,
    when(method('otherwise'), [...branch('otherwise', frame.scopes.at(-1)!), run(method('leave'))]),
  ];
}
