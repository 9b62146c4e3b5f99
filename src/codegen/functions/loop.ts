import type { Section } from '../../ir/nodes.js';
import { lendsBranches } from '../../ir/walk.js';
import { ANY_LIST } from '../../runtime/data/scope.js';
import { isArray, keepsItem, Rendered } from '../../runtime/sections.js';
import * as b from '../syntax/builders.js';
import { declare, loop, run, skip, when } from '../syntax/statements.js';
import { emitCode } from './body.js';
import { valueCode } from './expressions.js';
import type { Frame } from './frame.js';
import { edgesOf, noEdges, plainText, type LoopEdges } from './loop-edges.js';
import { LocalScope, type LocalPosition } from './local-scope.js';
import type { Branch, Output } from '../output/output.js';
import { otherwiseCode, runsOnceCode, scopedCode, spendCode } from './section.js';

type Name = (
  stem: 'value' | 'stream' | 'list' | 'keys' | 'loop' | 'count' | 'index' | 'item' | 'ran',
) => b.Identifier;

/** A section that a list repeats. `list` is absent where the value is its own single item. */
export function emitLoop(node: Section, frame: Frame, out: Output): void {
  const name = frame.blockNames();
  const [value, count] = [name('value'), name('count')];
  declareItems(node, name, frame, out);

  const callsLambdas =
    (node.value.type === 'lookup' && node.value.call) || frame.kind.medium.waiting;
  const isRendered =
    callsLambdas && b.binary(value, 'instanceof', frame.module.linkage.helper(Rendered));
  const rendered = b.member(value, 'text');
  const ifNoItems = (before: string): Branch[] =>
    isRendered ? [{ test: isRendered, before, code: rendered }, { before }] : [{ before }];
  const text = node.keysOf || frame.position ? undefined : plainText(node.body);

  if (frame.budget || frame.position || (frame.kind.isRare && lendsBranches(node))) {
    out.statement(loopCode(node, noEdges(node.body), '', name, frame));
    if (isRendered) {
      const inner = frame.output();
      emitCode(rendered, node.span, frame, inner);
      out.statement(when(isRendered, inner.finish()));
    }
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
    const edges = edgesOf(node);
    const head = edges.opening + edges.closing + edges.separator === '' ? '' : out.takeText();
    out.statement(loopCode(node, edges, head, name, frame));
    const hasRun = node.keysOf ? name('ran') : b.binary(count, '>', b.number(0));
    if (isRendered || head !== edges.closing)
      out.choice([{ test: hasRun, before: edges.closing }, ...ifNoItems(head)]);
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

  const listed = module.callHelper(listOf!, value, frame.budget, module.at(span));
  const stream = streamOf(node, name, frame);
  const madeList = stream
    ? b.logical(
        b.assign(stream, module.callHelper(frame.kind.medium.streamed!, value, module.at(span))),
        '??',
        listed,
      )
    : listed;
  const asList = b.choose(module.callHelper(isArray, value), value, madeList);
  if (stream) out.declare(declare('let', stream));
  const alone =
    runsOn === 'nothing'
      ? b.number(0)
      : b.choose(runsOnceCode(value, runsOn), b.number(1), b.number(0));
  declareAs('value', valueCode(node.value, { node, frame }));
  declareAs('list', b.choose(b.hasType(value, 'object'), asList, b.absent));
  out.declare(
    declare(
      stream ? 'let' : 'const',
      name('count'),
      b.choose(list, b.member(list, 'length'), alone),
    ),
  );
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

/** Only bytes are handed on while a render runs, so only they gain by reading an iterable late. */
const streamOf = ({ iterates }: Section, name: Name, { kind }: Frame): b.Identifier | undefined =>
  iterates && kind.medium.streamed ? name('stream') : undefined;

function positionOf({ label, keysOf, runsOn }: Section, name: Name): LocalPosition | undefined {
  const [index, count, keys] = [name('index'), name('count'), name('keys')];
  const isLabelled = label === ANY_LIST ? name('list') : undefined;
  if (!keysOf) return label === undefined ? undefined : { label, isLabelled, index, count };
  const key = b.choose(keys, b.index(keys, index), index);
  const isList = runsOn === 'nothing' ? undefined : name('list');
  return { label, index, count, loop: { key, shared: name('loop'), isList } };
}

function itemCode(node: Section, name: Name, frame: Frame): b.Expression {
  const [value, list] = [name('value'), name('list')];
  const { runsOn } = node;
  const stream = streamOf(node, name, frame);
  const indexed = b.index(list, name('index'));
  const listed = stream ? b.choose(stream, b.call(b.member(stream, 'take')), indexed) : indexed;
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
  edges: LoopEdges,
  head: string,
  name: Name,
  frame: Frame,
): b.Statement {
  const [list, index, item, ran] = [name('list'), name('index'), name('item'), name('ran')];
  const options = { parent: frame.innermost, position: positionOf(node, name) };
  const scope = new LocalScope(frame.module, name as (stem: string) => b.Identifier, item, options);

  const body = frame.output();
  const stream = streamOf(node, name, frame);
  const first = head + edges.opening;
  const between = edges.closing + edges.separator + edges.opening;
  const isFirst = node.keysOf ? b.not(ran) : b.binary(index, '===', b.number(0));
  if (first === between) body.text(first);
  else body.choice([{ test: isFirst, before: first }, { before: between }]);

  const isHole = [
    b.binary(item, '===', b.absent),
    b.logical(list, '&&', b.binary(list, '===', name('value'))),
    b.not(b.binary(index, 'in', list)),
  ].reduce((left, right) => b.logical(left, '&&', right));
  return loop(
    declare('let', index, b.number(0)),
    b.binary(index, '<', name('count')),
    b.increment(index),
    [
      declare('const', item, itemCode(node, name, frame)),
      ...(stream ? [when(stream, [run(b.assign(name('count'), b.member(stream, 'length')))])] : []),
      ...(node.keysOf ? [when(isHole, [skip])] : []),
      ...spendCode(node, frame),
      ...scopedCode(edges.core, scope, node, frame, body),
      ...(node.keysOf ? [run(b.assign(ran, b.boolean(true)))] : []),
      body.afterItem(),
    ],
  );
}
