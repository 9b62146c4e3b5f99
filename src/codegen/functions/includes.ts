import type { Body, Include, LateInclude, Slot } from '../../ir/nodes.js';
import { deepens, isMissing } from '../../ir/program.js';
import { failInclude, findFill, namedPart, partTable } from '../../runtime/parts.js';
import type { Source } from '../../runtime/span.js';
import { toText } from '../../runtime/text.js';
import { emitBody } from './body.js';
import * as b from '../syntax/builders.js';
import type { Frame } from './frame.js';
import { partFunction } from './functions.js';
import { fetchValue, valueCode } from './lookup.js';
import type { ModuleScope } from './module-scope.js';
import { Output } from './output.js';
import { declare, when } from '../syntax/statements.js';

export function includeCode(node: Include, frame: Frame): b.Expression {
  const { module } = frame;
  const { target } = node;
  if (isMissing(target)) {
    if (!node.required) return b.string('');
    return module.callHelper(
      failInclude,
      module.at(node.span),
      b.string(node.name),
      b.string(target.hint),
    );
  }
  const unit = module.program.partials.get(target)!;
  return callCode(partOf(target, module), deepens(unit, module.limits) ? 1 : 0, node, frame);
}

export function lateIncludeCode(node: LateInclude, frame: Frame): b.Expression {
  const { module } = frame;
  const { name, among, span } = node;
  const at = module.at(span);
  const find =
    typeof among === 'function'
      ? module.bindings.helper(among)
      : module.constant('partials', among, () => tableCode(among, module));
  const [text, written] =
    typeof name === 'string'
      ? [b.string(name), name]
      : [
          module.callHelper(toText, valueCode(fetchValue(name, span, frame), frame), at),
          '*' + name.text,
        ];
  const part = module.callHelper(
    namedPart,
    find,
    text,
    at,
    node.required ? b.string(written) : undefined,
  );
  return callCode(part, 1, node, frame);
}

export function emitSlot(node: Slot, frame: Frame, out: Output): void {
  if (!frame.slots) {
    emitBody(node.body, frame, out);
    return;
  }
  const { module } = frame;
  const fill = frame.blockNames()('fill');
  const filled = new Output();
  const margin = frame.margin(node.margin);
  const call = b.call(
    fill,
    frame.wholeScope(),
    module.at(node.span),
    frame.depth(0),
    margin,
    undefined,
    frame.budget,
  );
  filled.code(b.from(node.span, call));
  const unfilled = new Output();
  emitBody(node.body, frame, unfilled);
  out.declare(
    declare('const', fill, module.callHelper(findFill, frame.slots, b.string(node.name))),
  );
  out.statement(when(fill, filled.finish(), unfilled.finish()));
}

function callCode(
  part: b.Expression,
  deeper: 0 | 1,
  node: Include | LateInclude,
  frame: Frame,
): b.Expression {
  const { module } = frame;
  const { fills } = node;
  let slots: b.Expression | undefined = frame.slots;
  if (fills.length > 0) {
    const table = module.constant('fills', fills, () =>
      pairsCode(
        fills.map(({ name, body }) => [name, body]),
        module,
      ),
    );
    slots = b.object([
      ['fills', table],
      ['outer', slots ?? b.absent],
    ]);
  }
  const margin = frame.margin(node.margin);
  return b.call(
    part,
    frame.wholeScope(),
    module.at(node.span),
    frame.depth(deeper),
    margin,
    slots,
    frame.budget,
  );
}

const bodyOf = (source: Source, module: ModuleScope): Body =>
  module.program.partials.get(source)!.body;

const partOf = (source: Source, module: ModuleScope): b.Identifier =>
  partFunction(bodyOf(source, module), module);

function tableCode(sources: ReadonlyMap<string, Source>, module: ModuleScope): b.Expression {
  const bodies = Array.from(sources, ([name, source]) => [name, bodyOf(source, module)] as const);
  return module.callHelper(partTable, pairsCode(bodies, module));
}

function pairsCode(
  bodies: readonly (readonly [string, Body])[],
  module: ModuleScope,
): b.Expression {
  return b.array(
    bodies.map(([name, body]) => b.array([b.string(name), partFunction(body, module)])),
  );
}
