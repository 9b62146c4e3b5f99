// A tag's branch as a function that is lent to a helper.
import type { Closure } from '../../ir/expressions.js';
import type { Body, Print } from '../../ir/nodes.js';
import { holdsAny } from '../../ir/operands.js';
import { bodiesOf, bodyOf, expressionsOf } from '../../ir/walk.js';
import { bindBlock } from '../../runtime/parts.js';
import * as b from '../syntax/builders.js';
import type { Site } from './expressions.js';
import { blockFunction, valueOf } from './functions.js';

/** Whether a body reads nothing of the state that a continuation is passed, so that none need be bound. */
const needsOnlyScope = (body: Body): boolean =>
  body.every(
    (node) =>
      node.type === 'text' ||
      (/^(let|print|condition|section)$/.test(node.type) &&
        !(node as Partial<Print>).margin?.inherits &&
        !expressionsOf(node).some((value) => holdsAny(value, ({ type }) => type === 'lookup')) &&
        bodiesOf(node).every(needsOnlyScope)),
  );

export function lentCode(closure: Closure, { node, frame }: Site): b.Expression {
  const { module } = frame;
  // A section runs its branches itself, unless a function is among the data.
  const body = bodyOf(closure, node);
  const block = blockFunction(
    body,
    frame,
    node.type !== 'print',
    closure.keepsItem && frame.mergedKeys,
  );
  if (!frame.budget && needsOnlyScope(body)) return valueOf(block);
  const at = module.at(node.span);
  return module.callHelper(
    bindBlock,
    valueOf(block),
    at,
    frame.depth(0),
    frame.slots,
    frame.budget,
  );
}
