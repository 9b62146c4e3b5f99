import type { Fill, Include, Indent, LateInclude, Provide, Slot } from '../../ir/nodes.js';
import { depthAdded, isMissing } from '../../ir/program.js';
import {
  adaptedPart,
  failInclude,
  findFill,
  indentBlock,
  namedPart,
  partsLater,
  routedPart,
  type IncludeShape,
} from '../../runtime/parts.js';
import type { Source } from '../../runtime/errors/span.js';
import * as b from '../syntax/builders.js';
import { declare, when } from '../syntax/statements.js';
import { emitBody } from './body.js';
import { statementsOf } from './conditions.js';
import { valueCode } from './expressions.js';
import type { Frame, Medium } from './frame.js';
import { capturesAt, codesOf, continuationCode, partFunction, valueOf } from './functions.js';
import type { ModuleScope } from './module-scope.js';
import type { Output } from '../output/output.js';
import { mergedScopeCode } from './merged.js';

/** Whether an include is sure to call a part of its own medium. */
export const isPlainCall = (node: Include | LateInclude): boolean =>
  node.type === 'include' && !node.route && !isMissing(node.target);

export function emitIndent(node: Indent, frame: Frame, out: Output): void {
  const { body, text, outer, span } = node;
  const { module, budget } = frame;
  const [only, ...more] = body;
  if (only?.type === 'lateInclude' && more.length === 0 && !budget)
    return out.call(b.from(span, includeCode(only, frame, node)), false);
  const whole = continuationCode(body, frame, { medium: frame.joined });
  const margin = outer ? b.string(outer) : undefined;
  out.code(module.callHelper(indentBlock, whole, b.string(text), module.at(span), budget, margin));
}

/** A late include may come with the indent around it, which is then its part's to make. */
export function includeCode(
  node: Include | LateInclude,
  frame: Frame,
  indent?: Indent,
): b.Expression {
  const { module } = frame;
  const at = module.at(node.span);
  if (node.type === 'include' && isMissing(node.target) && !node.route) {
    if (!node.required) return b.string('');
    return module.callHelper(failInclude, at, b.string(node.name), b.string(node.target.hint));
  }
  const slots = slotsCode(node, frame);
  const [scope, keys] = scopeCode(node, frame);
  let part =
    node.type === 'include' ? fixedPartCode(node, slots, frame) : latePartCode(node, slots, frame);
  if (node.type === 'lateInclude' && (indent || keys) && !frame.kind.medium.waiting) {
    const { text = '', outer = '' } = indent ?? {};
    const shape: IncludeShape = { id: JSON.stringify([text, outer, keys]), text, outer, keys };
    part = module.callHelper(adaptedPart, part, module.linkage.data(shape));
  }
  const depth = frame.depth(depthAdded(node, module.program, module.limits));
  return b.call(
    part,
    scope,
    at,
    depth,
    frame.margin(node.margin),
    slots,
    frame.budget,
    frame.position,
  );
}

function scopeCode(
  node: Include | LateInclude,
  frame: Frame,
): [b.Expression, mergedKeys?: readonly string[] | undefined] {
  const { context } = node;
  // Without a context, a merged scope is passed on as it is.
  if (!context) return [frame.innermost.object(), frame.mergedKeys];
  if (context.type === 'merged') return mergedScopeCode(context, { node, frame });
  const parent = frame.innermost.object();
  return [
    b.object([
      ['item', valueCode(context, { node, frame })],
      ['parent', parent],
    ]),
  ];
}

function fixedPartCode(
  { target, route, name, span }: Include,
  slots: b.Expression | undefined,
  { module, kind }: Frame,
): b.Expression {
  const found = isMissing(target) ? undefined : partialCode(target, module, kind.medium);
  if (!route) return found!;
  const hint = isMissing(target) ? b.string(target.hint) : undefined;
  return module.callHelper(route, found, b.string(name), module.at(span), slots, hint);
}

function latePartCode(
  node: LateInclude,
  slots: b.Expression | undefined,
  frame: Frame,
): b.Expression {
  const { module } = frame;
  const { among, route } = node;
  const find =
    typeof among === 'function'
      ? module.linkage.helper(among)
      : module.constant('partials', among, () => tableCode(among, frame));
  const name = valueCode(node.value, { node, frame });
  const at = module.at(node.span);
  const scope = frame.innermost.object();
  if (route)
    return module.callHelper(
      routedPart,
      module.linkage.helper(route),
      find,
      name,
      at,
      scope,
      slots,
    );
  return module.callHelper(
    namedPart,
    find,
    name,
    at,
    node.required ? b.string(node.name) : undefined,
    scope,
  );
}

/** The slots in force, with the node's fills over them. */
export function slotsCode(
  { fills, span }: Include | LateInclude | Provide,
  frame: Frame,
): b.Expression | undefined {
  if (fills.length === 0) return frame.slots;
  const { module } = frame;
  const { medium } = frame.kind;
  const isConstant = fills.every(({ body }) => capturesAt(body, frame).length === 0);
  const pairs = (): b.Expression => fillsCode(fills, frame);
  return b.object([
    ['fills', isConstant ? module.constant(`fills${medium.suffix}`, fills, pairs) : pairs()],
    ['outer', frame.slots ?? b.absent],
    ['scope', frame.innermost.object()],
    ['source', module.linkage.source(span[0])],
  ]);
}

export function emitSlot(node: Slot, frame: Frame, out: Output): void {
  if (!frame.slots) return emitBody(node.body, frame, out);
  const { module } = frame;
  const fill = frame.blockNames()('fill');
  const filled = frame.output();
  const at = module.at(node.span);
  const margin = frame.margin(node.margin);
  const call = b.call(
    fill,
    frame.innermost.object(),
    at,
    frame.depth(0),
    margin,
    undefined,
    frame.budget,
    frame.position,
  );
  filled.call(b.from(node.span, call), false);
  out.declare(
    declare('const', fill, module.callHelper(findFill, frame.slots, b.string(node.name))),
  );
  out.statement(when(fill, filled.finish(), statementsOf(node.body, frame)));
}

const partialCode = (source: Source, module: ModuleScope, medium: Medium): b.Expression =>
  module.linkage.partial?.(source, medium) ??
  partFunction(module.program.partials.get(source)!.body, module, { medium });

function tableCode(sources: ReadonlyMap<string, Source>, { module, joined }: Frame): b.Expression {
  const pairs = Array.from(sources, ([name, source]) =>
    b.array([b.string(name), partialCode(source, module, joined)]),
  );
  return module.callHelper(partsLater, b.arrow([], b.array(pairs)));
}

/** Each has a function that gives a string, since any template may call it, and perhaps a twin. */
function fillsCode(fills: readonly Fill[], frame: Frame): b.Expression {
  const { medium } = frame.kind;
  const media = medium.joined ? [medium.joined, medium] : [medium];
  const pairs = fills.map(({ name, body }) => {
    const captures = capturesAt(body, frame);
    const parts = media.map((each) =>
      valueOf({
        name: partFunction(body, frame.module, { medium: each }, captures),
        captures: codesOf(captures, frame),
      }),
    );
    return b.array([b.string(name), ...parts]);
  });
  return b.array(pairs);
}
