// The code for what only a program that may wait holds.
import type { Closure } from '../../ir/expressions.js';
import type { Wait } from '../../ir/nodes.js';
import { bodyOf, walk } from '../../ir/walk.js';
import { bindRest } from '../../runtime/wait/blocks.js';
import type { Output } from '../output/output.js';
import * as b from '../syntax/builders.js';
import { declare, give, when } from '../syntax/statements.js';
import { emitBody } from './body.js';
import { valueCode, type Site } from './expressions.js';
import type { Frame, Medium } from './frame.js';
import {
  blockFunction,
  bodyCode,
  continuation,
  prologueOf,
  valueOf,
  type Callable,
} from './functions.js';

// A body is emitted both inline and as a function, for after a wait. Within that function only small
// bodies are emitted inline again, or each level of nesting would multiply the code.
const MOST_NODES_REPEATED = 24;

function isSmall({ body }: Wait): boolean {
  let nodes = 0;
  walk(body, () => nodes++);
  return nodes <= MOST_NODES_REPEATED;
}

function emit(node: Wait, frame: Frame, out: Output): void {
  const { span, values, mustWait, later, body } = node;
  const site = { node, frame };
  for (const [binding, value] of values) {
    const code = b.from(span, valueCode(value, site));
    out.declare(declare('const', frame.variableFor(binding), code));
  }
  const text = b.from(span, valueCode(later, site));
  if (!mustWait || (frame.kind.isRare && !isSmall(node))) return out.code(text);

  const [deferred, inline] = [frame.output(), frame.output()];
  const test = valueCode(mustWait, site);
  deferred.code(text);
  emitBody(body, frame, inline);
  out.statement(when(test, deferred.finish(), inline.finish()));
}

function functionFor(closure: Closure, { node, frame: caller }: Site): Callable {
  const { parameters, result } = closure;
  const body = bodyOf(closure, node);
  if (parameters.length === 0 && !result) return blockFunction(body, caller, true);
  const kind = { medium: caller.joined, hasOuterScopes: true, isRare: true };
  return continuation(closure, closure, caller, kind, (frame) => {
    if (!result) return bodyCode(body, frame);
    const code = b.from(node.span, valueCode(result, { node, frame }));
    return [...prologueOf(frame), give(code)];
  });
}

export const waiting: Medium['waiting'] = {
  emit,
  caller: (frame) =>
    frame.caller() ??
    b.object([
      ['depth', frame.depth(0)],
      ['budget', frame.budget ?? b.absent],
    ]),
  isPromise: (first, again) =>
    b.logical(
      b.hasType(first, 'object'),
      '&&',
      b.hasType(b.optionalMember(again, 'then'), 'function'),
    ),
  closure(closure, site) {
    const { frame } = site;
    const margin = frame.margin({ inherits: true, text: '' });
    const rest = valueOf(functionFor(closure, site));
    return frame.module.callHelper(
      bindRest,
      rest,
      frame.depth(0),
      margin,
      frame.slots,
      frame.budget,
    );
  },
};
