import type { Print } from '../../ir/nodes.js';
import type { Filter, Stage } from '../../ir/values.js';
import { dataOf } from '../../runtime/scope.js';
import { textOf } from '../../runtime/slow-path.js';
import { indentLines } from '../../runtime/text.js';
import { callFilter } from '../../runtime/user-filter.js';
import * as b from '../syntax/builders.js';
import { locals, type Frame } from './frame.js';
import { fetchValue, slowCode, valueCode, type Fetch } from './lookup.js';

/** Code for a value, and what is known of that value. */
interface Known extends Fetch {
  readonly is: 'text' | 'present' | 'anything';
}

/** The text of a value tag. */
export function printCode(node: Print, frame: Frame): b.Expression {
  const { module } = frame;
  const { escape, margin } = node;
  const { quick, tag } = fetchValue(node.value, node.span, frame, node);
  const fetched: Known = { quick, tag, is: 'anything' };
  const filtered = node.stages.reduce(
    (value, stage) => stageCode(value, stage, node, frame),
    fetched,
  );
  const text = textCode(filtered, node, frame, escape);
  const isIndented = margin.text !== '' || (margin.inherits && frame.takesScope);
  return isIndented ? module.callHelper(indentLines, text, frame.margin(margin)) : text;
}

/** Strings and numbers are inline, and a number needs no escaping. */
function textCode(value: Known, node: Print, frame: Frame, escape?: Print['escape']): b.Expression {
  const { module } = frame;
  const escaped = (text: b.Expression): b.Expression =>
    escape ? module.callHelper(escape, text) : text;
  if (value.is === 'text') return escaped(value.quick);
  const [first, v] = held(value.quick, frame);
  const other = value.tag
    ? slowCode(textOf, value.tag, frame, v)
    : module.callHelper(
        node.toText,
        v,
        module.at(node.span),
        node.strict ? b.boolean(true) : undefined,
      );
  return b.choose(
    b.hasType(first, 'string'),
    escaped(v),
    b.choose(b.hasType(v, 'number'), b.binary(b.string(''), '+', v), escaped(other)),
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
