import type { Section } from '../../ir/nodes.js';
import { spendIteration } from '../../runtime/budget.js';
import { isArray, Rendered } from '../../runtime/sections.js';
import { flatten, ITEMS_PER_CHUNK } from '../../runtime/text.js';
import { emitBody, emitCode } from './body.js';
import * as b from '../syntax/builders.js';
import { declareFields, locals, type Frame, type LocalScope } from './frame.js';
import { jointsOf, noJoints, plainText, type Joints } from './joints.js';
import { fetchValue, valueCode } from './lookup.js';
import { Output, type Branch } from './output.js';
import { declare, loop, run, when } from '../syntax/statements.js';

/** A section's variables. `list` is absent where the value is its own single item. */
type Names = Record<'value' | 'list' | 'count' | 'index' | 'item' | 'fields', b.Identifier>;

export function emitSection(node: Section, frame: Frame, out: Output): void {
  const name = frame.blockNames();
  const names: Names = {
    value: name('value'),
    list: name('list'),
    count: name('count'),
    index: name('index'),
    item: name('item'),
    fields: name('fields'),
  };
  const { value, count } = names;
  declareItems(node, names, frame, out);

  const isRendered =
    node.value.call && b.binary(value, 'instanceof', frame.module.bindings.helper(Rendered));
  const rendered = b.member(value, 'text');
  if (frame.budget) {
    out.statement(loopCode(node, noJoints(node.body), '', names, frame));
    if (isRendered) emitCode(b.choose(isRendered, rendered, b.string('')), node.span, frame, out);
    return;
  }

  const ifNoItems = (before: string): Branch[] =>
    isRendered ? [{ test: isRendered, before, code: rendered }, { before }] : [{ before }];
  const hasItems = b.binary(count, '>', b.number(0));
  const text = plainText(node.body);
  if (text !== undefined) {
    out.choice([
      { test: b.binary(count, '===', b.number(1)), before: text },
      { test: hasItems, before: '', code: b.call(b.member(b.string(text), 'repeat'), count) },
      ...ifNoItems(''),
    ]);
    return;
  }

  const joints = jointsOf(node);
  const head = joints.opening + joints.closing + joints.separator === '' ? '' : out.takeText();
  out.statement(loopCode(node, joints, head, names, frame));
  if (isRendered || head !== joints.closing) {
    out.choice([{ test: hasItems, before: joints.closing }, ...ifNoItems(head)]);
  } else {
    out.text(head);
  }
}

function declareItems(
  node: Section,
  { value, list, count }: Names,
  frame: Frame,
  out: Output,
): void {
  const { module } = frame;
  const found = valueCode(fetchValue(node.value, node.span, frame), frame);
  const asList = b.choose(
    module.callHelper(isArray, value),
    value,
    module.callHelper(node.listOf, value, frame.budget, module.at(node.span)),
  );
  const alone =
    node.runsOn === 'truthy'
      ? b.choose(value, b.number(1), b.number(0))
      : b.choose(b.isNullish(value), b.number(0), b.number(1));
  out.declare(declare('const', value, b.from(node.span, found)));
  out.declare(
    declare(
      'const',
      list,
      b.from(node.span, b.choose(b.hasType(value, 'object'), asList, b.absent)),
    ),
  );
  out.declare(declare('const', count, b.choose(list, b.member(list, 'length'), alone)));
}

function loopCode(
  node: Section,
  joints: Joints,
  head: string,
  names: Names,
  frame: Frame,
): b.Statement {
  const { module, budget } = frame;
  const { value, list, count, index, item, fields } = names;
  const { label } = node;
  const outerItem = frame.scopes.at(-1)!.item;
  const position = label === undefined ? undefined : { label, index, count };
  const scope: LocalScope = { item, fields, position, readsFields: false };

  const body = new Output();
  const first = head + joints.opening;
  const between = joints.closing + joints.separator + joints.opening;
  if (first === between) body.text(first);
  else
    body.choice([
      { test: b.binary(index, '===', b.number(0)), before: first },
      { before: between },
    ]);
  frame.scopes.push(scope);
  emitBody(joints.core, frame, body);
  frame.scopes.pop();

  const alone =
    node.runsOn === 'truthy'
      ? b.choose(b.binary(value, '===', b.boolean(true)), outerItem, value)
      : value;
  return loop(declare('let', index, b.number(0)), b.binary(index, '<', count), b.increment(index), [
    ...(budget ? [run(module.callHelper(spendIteration, budget, module.at(node.span)))] : []),
    declare('const', item, b.choose(list, b.index(list, index), alone)),
    ...declareFields(module, scope),
    ...body.finish(),
    chunkCode(frame),
  ]);
}

/** Keeps the garbage collector's work linear in the length of the output. */
function chunkCode(frame: Frame): b.Statement {
  const laps = frame.use('laps');
  return when(b.binary(b.increment(laps), '===', b.number(ITEMS_PER_CHUNK)), [
    run(b.assign(frame.use('done'), frame.module.callHelper(flatten, locals.out), '+=')),
    run(b.assign(locals.out, b.string(''))),
    run(b.assign(laps, b.number(0))),
  ]);
}
