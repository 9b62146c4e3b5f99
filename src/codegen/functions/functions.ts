import type { Body } from '../../ir/nodes.js';
import { limitNames, type Unit } from '../../ir/program.js';
import { readsLists } from '../../ir/walk.js';
import { startBudget } from '../../runtime/budget.js';
import { beginRender, endRender } from '../../runtime/data/iterables.js';
import { checkCall, explain, explainIncluded } from '../../runtime/parts.js';
import * as b from '../syntax/builders.js';
import { declare, func, rethrowing, run } from '../syntax/statements.js';
import { emitBody } from './body.js';
import { Frame, type FrameKind, type Medium } from './frame.js';
import { locals } from './locals.js';
import type { ModuleScope } from './module-scope.js';

const { data, scope, includedAt, depth, margin, slots, budget, position } = locals;

/** `render(data)`, or else the runtime's `Fill`. */
export function renderFunction(module: ModuleScope, main: Unit, medium: Medium): b.Identifier {
  const { program, limits } = module;
  return module.func('render' + medium.suffix, main, (name) => {
    const frame = new Frame(module, { medium, takesScope: false, hasOuterScopes: false });
    const body = bodyCode(main.body, frame);
    if (frame.position) body.unshift(declare('let', position, b.number(0)));
    if (limits) {
      const caps = limitNames.map((name) => limits[name]);
      const args = caps.map((cap) => (cap === undefined ? undefined : b.number(cap)));
      body.unshift(declare('const', budget, module.callHelper(startBudget, ...args)));
    }
    // An error that belongs to no one tag points to the start.
    const explained = (error: b.Identifier): b.Expression =>
      module.callHelper(explain, error, module.at(module.start));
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

const lastParameters = (frame: Frame): b.Identifier[] =>
  frame.position ? [budget, position] : frame.budget ? [budget] : [];

/** A template or a fill, with the signature of the runtime's `Part`. */
export function partFunction(body: Body, module: ModuleScope, medium: Medium): b.Identifier {
  return module.func('part' + medium.suffix, body, (name) => {
    const frame = new Frame(module, { medium, takesScope: true, hasOuterScopes: true });
    return func(
      name,
      [scope, includedAt, depth, margin, slots, ...lastParameters(frame)],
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
  return module.func('more' + kind.medium.suffix, key, (name) => {
    const frame = new Frame(module, { ...kind, takesScope: true });
    return func(
      name,
      [scope, depth, margin, slots, ...lastParameters(frame)],
      bodyCode(body, frame, key !== body),
    );
  });
}

/** A body that can run in any scope, with the signature of the runtime's `Continuation`. */
export function blockFunction(
  body: Body,
  { module, joined }: Frame,
  isRare: boolean,
): b.Identifier {
  return continuation(body, body, module, { medium: joined, hasOuterScopes: true, isRare });
}

interface Going {
  readonly slots?: b.Expression | undefined;
  /** One that joins strings, in place of the caller's. */
  readonly medium?: Medium;
}

export function callContinuation(
  name: b.Identifier,
  caller: Frame,
  going: Going = {},
): b.Expression {
  const sameMargin = caller.margin({ inherits: true, text: '' });
  const at = going.medium ? undefined : caller.position;
  return b.call(
    name,
    caller.innermost.object(),
    caller.depth(0),
    sameMargin,
    going.slots ?? caller.slots,
    caller.budget,
    at,
  );
}

/** A call of a new function that prints `body` as if it stood here. */
export function continuationCode(body: Body, caller: Frame, going: Going = {}): b.Expression {
  const { kind, module, scopes } = caller;
  const hasOuterScopes = kind.hasOuterScopes || scopes.length > 1;
  const name = continuation(body, {}, module, {
    ...kind,
    hasOuterScopes,
    medium: going.medium ?? kind.medium,
  });
  return callContinuation(name, caller, going);
}

function bodyCode(body: Body, frame: Frame, isPiece = false): b.Statement[] {
  const out = frame.output();
  emitBody(body, frame, out);
  const outermost = frame.scopes[0]!;
  return [
    ...(frame.kind.takesScope
      ? [declare('const', outermost.variable, b.member(scope, 'item'))]
      : []),
    ...outermost.declarations(),
    ...frame.declareRoot(),
    ...frame.declareCaller(),
    ...frame.declareTemporaries(),
    ...out.finishFunction(isPiece),
  ];
}
