import type { Body, Condition } from '../../ir/nodes.js';
import * as b from '../syntax/builders.js';
import { declare, when } from '../syntax/statements.js';
import { emitBody } from './body.js';
import { valueCode } from './expressions.js';
import type { Frame } from './frame.js';
import { plainText } from './loop-edges.js';
import type { Output } from '../output/output.js';

export function emitCondition(node: Condition, frame: Frame, out: Output): void {
  const value = b.from(node.span, valueCode(node.value, { node, frame }));
  const test = node.negated ? b.not(value) : value;
  const [then, otherwise] = frame.budget ? [] : [plainText(node.body), plainText(node.otherwise)];
  if (then === undefined || otherwise === undefined) {
    out.statement(when(test, statementsOf(node.body, frame), statementsOf(node.otherwise, frame)));
    return;
  }
  const holds = frame.blockNames()('holds');
  out.declare(declare('const', holds, test));
  out.choice([{ test: holds, before: then }, { before: otherwise }]);
}

export function statementsOf(body: Body, frame: Frame): b.Statement[] {
  const out = frame.output();
  emitBody(body, frame, out);
  return out.finish();
}
