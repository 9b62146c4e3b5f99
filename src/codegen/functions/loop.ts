import type { Section } from '../../ir/nodes.js';
import { lendsBranches } from '../../ir/walk.js';
import { isArray, keepsItem, Rendered } from '../../runtime/sections.js';
import { flatten, ITEMS_PER_CHUNK } from '../../runtime/text.js';
import * as b from '../syntax/builders.js';
import { declare, loop, run, skip, when } from '../syntax/statements.js';
import { emitCode } from './body.js';
import { valueCode } from './expressions.js';
import { locals, type Frame } from './frame.js';
import { jointsOf, noJoints, plainText, type Joints } from './joints.js';
import { LocalScope, type LocalPosition } from './local-scope.js';
import { Output, type Branch } from './output.js';
import { otherwiseCode, runsOnceCode, scopedCode, spendCode } from './section.js';

type Name = (
  stem: 'value' | 'list' | 'keys' | 'loop' | 'count' | 'index' | 'item' | 'ran',
) => b.Identifier;

/** A section that a list repeats. `list` is absent where the value is its own single item. */
export function emitLoop(node: Section, frame: Frame, out: Output): void {
  const name = frame.blockNames();
  const [value, count] = [name('value'), name('count')];
  declareItems(node, name, frame, out);

  const callsLambdas = node.value.type === 'lookup' && node.value.call;
  const isRendered =
    callsLambdas && b.binary(value, 'instanceof', frame.module.bindings.helper(Rendered));
  const rendered = b.member(value, 'text');
  const ifNoItems = (before: string): Branch[] =>
    isRendered ? [{ test: isRendered, before, code: rendered }, { before }] : [{ before }];
  const text = node.keysOf ? undefined : plainText(node.body);

  if (frame.budget || (frame.kind.isRare && lendsBranches(node))) {
    out.statement(loopCode(node, noJoints(node.body), '', name, frame));
    if (isRendered) emitCode(b.choose(isRendered, rendered, b.string('')), node.span, frame, out);
  } else if (text !== undefined) {
    out.choice([
      { test: b.binary(count, '===', b.number(1)), before: text },
      {
        test: b.binary(count, '>', b.number(0)),
        before: '',
        code: b.call(b.member(b.string(text), 'repeat'), count),
      },
      ...ifNoItems(''),
    ]);
  } else {
    const joints = jointsOf(node);
    const head = joints.opening + joints.closing + joints.separator === '' ? '' : out.takeText();
    out.statement(loopCode(node, joints, head, name, frame));
    const hasRun = node.keysOf ? name('ran') : b.binary(count, '>', b.number(0));
    if (isRendered || head !== joints.closing)
      out.choice([{ test: hasRun, before: joints.closing }, ...ifNoItems(head)]);
    else out.text(head);
  }
  if (node.otherwise.length > 0)
    out.statement(when(b.binary(count, '===', b.number(0)), otherwiseCode(node, frame)));
}

function declareItems(node: Section, name: Name, frame: Frame, out: Output): void {
  const { module } = frame;
  const { span, listOf, keysOf, runsOn } = node;
  const [value, list] = [name('value'), name('list')];
  const declareAs = (stem: Parameters<Name>[0], code: b.Expression): void =>
    out.declare(declare('const', name(stem), b.from(span, code)));

  const asList = b.choose(
    module.callHelper(isArray, value),
    value,
    module.callHelper(listOf!, value, frame.budget, module.at(span)),
  );
  const alone =
    runsOn === 'nothing'
      ? b.number(0)
      : b.choose(runsOnceCode(value, runsOn), b.number(1), b.number(0));
  declareAs('value', valueCode(node.value, { node, frame }));
  declareAs('list', b.choose(b.hasType(value, 'object'), asList, b.absent));
  declareAs('count', b.choose(list, b.member(list, 'length'), alone));
  if (!keysOf) return;
  const isMade = b.logical(list, '&&', b.binary(list, '!==', value));
  declareAs('keys', b.choose(isMade, module.callHelper(keysOf, value), b.absent));
  declareAs(
    'loop',
    b.logical(
      list,
      '&&',
      b.object([
        ['variables', b.absent],
        ['index', b.number(-1)],
      ]),
    ),
  );
  out.declare(declare('let', name('ran'), b.boolean(false)));
}

function positionOf({ label, keysOf, runsOn }: Section, name: Name): LocalPosition | undefined {
  const [index, count, keys] = [name('index'), name('count'), name('keys')];
  if (!keysOf) return label === undefined ? undefined : { label, index, count };
  const key = b.choose(keys, b.index(keys, index), index);
  const isList = runsOn === 'nothing' ? undefined : name('list');
  return { label, index, count, loop: { key, shared: name('loop'), isList } };
}

function itemCode({ runsOn }: Section, name: Name, frame: Frame): b.Expression {
  const [value, list] = [name('value'), name('list')];
  const listed = b.index(list, name('index'));
  if (runsOn === 'nothing') return listed;
  const isTrue = b.binary(value, '===', b.boolean(true));
  return b.choose(
    list,
    listed,
    keepsItem(runsOn) ? b.choose(isTrue, frame.innermost.item(), value) : value,
  );
}

function loopCode(
  node: Section,
  joints: Joints,
  head: string,
  name: Name,
  frame: Frame,
): b.Statement {
  const [list, index, item, ran] = [name('list'), name('index'), name('item'), name('ran')];
  const options = { parent: frame.innermost, position: positionOf(node, name) };
  const scope = new LocalScope(frame.module, name as (stem: string) => b.Identifier, item, options);

  const body = new Output();
  const first = head + joints.opening;
  const between = joints.closing + joints.separator + joints.opening;
  const isFirst = node.keysOf ? b.not(ran) : b.binary(index, '===', b.number(0));
  if (first === between) body.text(first);
  else body.choice([{ test: isFirst, before: first }, { before: between }]);

  const isHole = [b.binary(item, '===', b.absent), list, b.not(b.binary(index, 'in', list))].reduce(
    (left, right) => b.logical(left, '&&', right),
  );
  return loop(
    declare('let', index, b.number(0)),
    b.binary(index, '<', name('count')),
    b.increment(index),
    [
      declare('const', item, itemCode(node, name, frame)),
      ...(node.keysOf ? [when(isHole, [skip])] : []),
      ...spendCode(node, frame),
      ...scopedCode(joints.core, scope, node, frame, body),
      ...(node.keysOf ? [run(b.assign(ran, b.boolean(true)))] : []),
      chunkCode(frame),
    ],
  );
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
