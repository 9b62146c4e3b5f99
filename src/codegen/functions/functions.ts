import type { Body } from '../../ir/nodes.js';
import { readsLists } from '../../ir/walk.js';
import { startBudget } from '../../runtime/budget.js';
import { beginRender, endRender } from '../../runtime/iterables.js';
import { checkCall, explain, explainIncluded } from '../../runtime/parts.js';
import type { Span } from '../../runtime/span.js';
import { flatten } from '../../runtime/text.js';
import { emitBody } from './body.js';
import * as b from '../syntax/builders.js';
import { Frame, locals, type FrameKind } from './frame.js';
import type { ModuleScope } from './module-scope.js';
import { Output } from './output.js';
import { declare, func, give, rethrowing, run } from '../syntax/statements.js';

const { data, scope, includedAt, depth, margin, slots, budget } = locals;

/** `render(data)`. `start` is where errors point that belong to no one tag. */
export function renderFunction(module: ModuleScope, start: Span): b.Identifier {
  const { program, limits } = module;
  return module.func('render', program, (name) => {
    const body = bodyCode(
      program.main.body,
      new Frame(module, { takesScope: false, hasOuterScopes: false }),
    );
    if (limits) {
      const caps = [limits.output, limits.iterations, limits.depth];
      const args = caps.map((cap) => (cap === undefined ? undefined : b.number(cap)));
      body.unshift(declare('const', budget, module.callHelper(startBudget, ...args)));
    }
    const explained = (error: b.Identifier): b.Expression =>
      module.callHelper(explain, error, module.at(start));
    if (!readsLists(program)) return func(name, [data], [rethrowing(body, explained)]);
    const outer = b.id('outer');
    return func(
      name,
      [data],
      [
        declare('const', outer, module.callHelper(beginRender)),
        rethrowing(body, explained, run(module.callHelper(endRender, outer))),
      ],
    );
  });
}

/** A template or a fill, with the signature of the runtime's `Part`. */
export function partFunction(body: Body, module: ModuleScope): b.Identifier {
  return module.func('part', body, (name) => {
    const frame = new Frame(module, { takesScope: true, hasOuterScopes: true });
    return func(
      name,
      [scope, includedAt, depth, margin, slots, ...(frame.budget ? [budget] : [])],
      [
        run(module.callHelper(checkCall, includedAt, depth, frame.budget)),
        rethrowing(bodyCode(body, frame), (error) =>
          module.callHelper(explainIncluded, error, includedAt),
        ),
      ],
    );
  });
}

function continuation(
  body: Body,
  key: object,
  module: ModuleScope,
  kind: Omit<FrameKind, 'takesScope'>,
): b.Identifier {
  const params = [scope, depth, margin, slots, ...(module.limits ? [budget] : [])];
  return module.func('more', key, (name) =>
    func(
      name,
      params,
      bodyCode(body, new Frame(module, { ...kind, takesScope: true }), key !== body),
    ),
  );
}

/** A body that can run in any scope, with the signature of the runtime's `Continuation`. */
export function blockFunction(body: Body, module: ModuleScope, isRare: boolean): b.Identifier {
  return continuation(body, body, module, { hasOuterScopes: true, isRare });
}

export function callContinuation(
  name: b.Identifier,
  caller: Frame,
  slotsThere?: b.Expression,
): b.Expression {
  const sameMargin = caller.margin({ inherits: true, text: '' });
  return b.call(
    name,
    caller.innermost.object(),
    caller.depth(0),
    sameMargin,
    slotsThere ?? caller.slots,
    caller.budget,
  );
}

/** A call of a new function that prints `body` as if it stood here. */
export function continuationCode(
  body: Body,
  caller: Frame,
  slotsThere?: b.Expression,
): b.Expression {
  const { kind, module, scopes } = caller;
  const hasOuterScopes = kind.hasOuterScopes || scopes.length > 1;
  return callContinuation(
    continuation(body, {}, module, { ...kind, hasOuterScopes }),
    caller,
    slotsThere,
  );
}

/** Parts do not flatten their text: recursion would copy it again at each level. */
function bodyCode(body: Body, frame: Frame, flattens = false): b.Statement[] {
  const out = new Output();
  emitBody(body, frame, out);
  const { statements, appends, rest } = out.finishOpen();
  const outermost = frame.scopes[0]!;
  const hasChunks = frame.uses('done');
  const text = b.concat([
    ...(hasChunks ? [locals.done] : []),
    ...(appends ? [locals.out] : []),
    ...rest,
  ]);
  return [
    ...(frame.kind.takesScope
      ? [declare('const', outermost.variable, b.member(scope, 'item'))]
      : []),
    ...outermost.declarations(),
    ...frame.declareCaller(),
    ...(frame.uses('v') ? [declare('let', locals.v)] : []),
    ...(hasChunks
      ? [declare('let', locals.done, b.string('')), declare('let', locals.laps, b.number(0))]
      : []),
    ...(appends ? [declare('let', locals.out, b.string(''))] : []),
    ...statements,
    give(flattens ? frame.module.callHelper(flatten, text) : text),
  ];
}
