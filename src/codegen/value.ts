import type { Print } from '../ir/nodes.js';
import type { Filter, Stage } from '../ir/values.js';
import { dataOf } from '../runtime/scope.js';
import { indentLines } from '../runtime/text.js';
import { callFilter } from '../runtime/user-filter.js';
import * as b from './builders.js';
import { locals, type Frame } from './frame.js';
import { fetchValue, valueCode, type Fetch } from './lookup.js';

/** Code for a value, and what is known of that value. */
interface Known extends Fetch {
  readonly is: 'text' | 'present' | 'anything';
}

type Finish = (text: b.Expression) => b.Expression;

/** The text of a value tag. */
export function printCode(node: Print, frame: Frame): b.Expression {
  const fetched: Known = { ...fetchValue(node.value, node.span, frame), is: 'anything' };
  const filtered = node.stages.reduce(
    (value, stage) => stageCode(value, stage, node, frame),
    fetched,
  );
  return textCode(filtered, node, frame, (text) => finishCode(text, node, frame));
}

function finishCode(text: b.Expression, { escape, margin }: Print, frame: Frame): b.Expression {
  const escaped = escape ? frame.module.callHelper(escape, text) : text;
  const isIndented = margin.text !== '' || (margin.inherits && frame.takesScope);
  return isIndented ? frame.module.callHelper(indentLines, escaped, frame.margin(margin)) : escaped;
}

/** Strings and numbers are inline. A number's text needs no `finish`. */
function textCode(
  value: Known,
  node: Print,
  frame: Frame,
  finish: Finish = (text) => text,
): b.Expression {
  if (value.is === 'text') return finish(value.quick);
  const { module } = frame;
  const [first, v] = held(value.quick, frame);
  const strict = node.strict ? b.boolean(true) : undefined;
  const other = module.callHelper(node.toText, value.settle ?? v, module.at(node.span), strict);
  return b.choose(
    b.hasType(value.settle ? b.assign(frame.use('v'), value.quick) : first, 'string'),
    finish(v),
    b.choose(b.hasType(v, 'number'), b.binary(b.string(''), '+', v), finish(other)),
  );
}

/** Code that evaluates a value, and code that repeats it. */
function held(code: b.Expression, frame: Frame): [first: b.Expression, again: b.Expression] {
  return code.type === 'Identifier' ? [code, code] : [b.assign(frame.use('v'), code), locals.v];
}

function stageCode(input: Known, { filters, fallback }: Stage, node: Print, frame: Frame): Known {
  let value = input;
  for (const [index, filter] of filters.entries()) {
    if (fallback !== undefined && value.is === 'anything') {
      const [first, again] = held(valueCode(value, frame), frame);
      const stage = { filters: filters.slice(index), fallback };
      const rest = stageCode({ quick: again, is: 'present' }, stage, node, frame);
      return { quick: b.choose(b.isNullish(first), b.string(fallback), rest.quick), is: rest.is };
    }
    value = filterCode(value, filter, node, frame);
  }
  if (fallback === undefined || value.is !== 'anything') return value;
  return { quick: b.logical(valueCode(value, frame), '??', b.string(fallback)), is: 'present' };
}

function filterCode(value: Known, filter: Filter, node: Print, frame: Frame): Known {
  const { module } = frame;
  const input = filter.takes === 'text' ? textCode(value, node, frame) : valueCode(value, frame);
  if (filter.type === 'builtin') {
    const at = filter.canFail ? module.at(node.span) : undefined;
    const quick = module.callHelper(filter.apply, input, ...filter.args.map(b.constant), at);
    return { quick, is: filter.gives === 'value' ? 'anything' : 'text' };
  }
  const quick = module.callHelper(
    callFilter,
    module.bindings.userFilter(filter, node.span),
    input,
    b.array(filter.args.map(b.string)),
    frame.takesScope ? module.callHelper(dataOf, locals.scope) : locals.data,
    b.string(filter.name),
    module.at(node.span),
  );
  return { quick, is: 'anything' };
}
