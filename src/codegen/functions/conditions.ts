import type { Body, Inverted, Mark, Wrap } from '../../ir/nodes.js';
import { isAt, type Place } from '../../runtime/scope.js';
import { indentLines } from '../../runtime/text.js';
import { emitBody } from './body.js';
import * as b from '../syntax/builders.js';
import { locals, type Frame } from './frame.js';
import { continuationCode } from './functions.js';
import { plainText } from './joints.js';
import { fetchValue, valueCode } from './lookup.js';
import { Output } from './output.js';
import { declare, when } from '../syntax/statements.js';

export function emitInverted(node: Inverted, frame: Frame, out: Output): void {
  const value = valueCode(fetchValue(node.value, node.span, frame), frame);
  let test = b.isNullish(value);
  if (node.isEmpty) {
    const v = frame.use('v');
    const isEmpty = frame.module.callHelper(node.isEmpty, v, frame.module.at(node.span));
    test = b.choose(b.hasType(b.assign(v, value), 'object'), isEmpty, b.unary('!', v));
  }
  const lacking = frame.blockNames()('lacking');
  out.declare(declare('const', lacking, b.from(node.span, test)));
  emitIf(lacking, node.body, frame, out);
}

export function emitMark({ label, place, negated, body }: Mark, frame: Frame, out: Output): void {
  const test = placeCode(label, place, frame);
  if (test) emitIf(negated ? b.unary('!', test) : test, body, frame, out);
  else if (negated) emitBody(body, frame, out);
}

export function wrapCode({ label, wrapper, margin, body }: Wrap, frame: Frame): b.Expression {
  const { module } = frame;
  const is = (place: Place): b.Expression | undefined =>
    label === undefined ? b.boolean(true) : placeCode(label, place, frame);
  const text = module.callHelper(
    wrapper,
    b.thunk(continuationCode(body, frame)),
    is('first'),
    is('last'),
  );
  return module.callHelper(indentLines, text, frame.margin(margin));
}

/** Absent where no such block can be open. */
function placeCode(label: string, place: Place, frame: Frame): b.Expression | undefined {
  const position = frame.scopes.findLast((scope) => scope.position?.label === label)?.position;
  if (!position) {
    if (!frame.hasOuterScopes) return undefined;
    return frame.module.callHelper(isAt, locals.scope, b.string(label), b.string(place));
  }
  if (place === 'first') return b.binary(position.index, '===', b.number(0));
  const last = b.binary(position.count, '-', b.number(1));
  return b.binary(position.index, place === 'last' ? '===' : '!==', last);
}

function emitIf(test: b.Expression, body: Body, frame: Frame, out: Output): void {
  const text = frame.budget ? undefined : plainText(body);
  if (text !== undefined) {
    out.choice([{ test, before: text }, { before: '' }]);
    return;
  }
  const inner = new Output();
  emitBody(body, frame, inner);
  out.statement(when(test, inner.finish()));
}
