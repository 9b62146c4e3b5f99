import { capturesOf } from '../../ir/captures.js';
import type { Binding, Closure } from '../../ir/expressions.js';
import type { Body } from '../../ir/nodes.js';
import { limitNames, type LinkedTemplate } from '../../ir/program.js';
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
export function renderFunction(
  module: ModuleScope,
  main: LinkedTemplate,
  medium: Medium,
): b.Identifier {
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

/** A top-level function, which takes the values of its captures before its other arguments. */
export interface Callable {
  readonly name: b.Identifier;
  readonly captures: readonly b.Expression[];
}

export const valueOf = ({ name, captures }: Callable): b.Expression =>
  captures.length > 0 ? b.call(b.member(name, 'bind'), b.absent, ...captures) : name;

/** Most functions have no bindings, and so spare the search. */
export const capturesAt = (subject: Body | Closure, { bound }: Frame): readonly Binding[] =>
  bound.size > 0 ? capturesOf(subject) : [];

export const codesOf = (bindings: readonly Binding[], { bound }: Frame): b.Expression[] =>
  bindings.map((each) => bound.get(each)!.code);

/** A template or a fill, with the signature of the runtime's `Part` after its captures. */
export function partFunction(
  body: Body,
  module: ModuleScope,
  kind: Pick<FrameKind, 'medium' | 'mergedKeys'>,
  captures: readonly Binding[] = [],
): b.Identifier {
  return module.func('part' + kind.medium.suffix, body, (name) => {
    const frame = new Frame(module, { ...kind, takesScope: true, hasOuterScopes: true });
    const first = captures.map((each) => frame.variableFor(each));
    return func(
      name,
      [...first, scope, includedAt, depth, margin, slots, ...lastParameters(frame)],
      [
        run(module.callHelper(checkCall, includedAt, depth, frame.budget)),
        rethrowing(bodyCode(body, frame), (error) =>
          module.callHelper(explainIncluded, error, includedAt),
        ),
      ],
    );
  });
}

/**
 * A function with the signature of the runtime's `Continuation`, between its captures and its
 * parameters. It is written once for each `key`.
 */
export function continuation(
  subject: Body | Closure,
  key: object,
  caller: Frame,
  kind: Omit<FrameKind, 'takesScope'>,
  write: (frame: Frame) => b.Statement[],
): Callable {
  const { module } = caller;
  const captures = capturesAt(subject, caller);
  const name = module.func('more' + kind.medium.suffix, key, (own) => {
    const frame = new Frame(module, { ...kind, takesScope: true });
    const variables = (bindings: readonly Binding[]): b.Identifier[] =>
      bindings.map((each) => frame.variableFor(each));
    const last =
      'parameters' in subject ? [budget, ...variables(subject.parameters)] : lastParameters(frame);
    return func(own, [...variables(captures), scope, depth, margin, slots, ...last], write(frame));
  });
  return { name, captures: codesOf(captures, caller) };
}

/** A body that can run in any scope or, with `mergedKeys`, in a merged one of those. */
export function blockFunction(
  body: Body,
  caller: Frame,
  isRare: boolean,
  mergedKeys?: readonly string[],
): Callable {
  const kind = { medium: caller.joined, hasOuterScopes: true, isRare, mergedKeys };
  return continuation(body, mergedKeys ? {} : body, caller, kind, (frame) => bodyCode(body, frame));
}

interface Going {
  readonly slots?: b.Expression | undefined;
  /** One that joins strings, in place of the caller's. */
  readonly medium?: Medium;
}

export function callContinuation(
  { name, captures }: Callable,
  caller: Frame,
  going: Going = {},
): b.Expression {
  const sameMargin = caller.margin({ inherits: true, text: '' });
  const at = going.medium ? undefined : caller.position;
  return b.call(
    name,
    ...captures,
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
  const { kind, scopes } = caller;
  const hasOuterScopes = kind.hasOuterScopes || scopes.length > 1;
  const own = {
    ...kind,
    hasOuterScopes,
    mergedKeys: caller.mergedKeys,
    medium: going.medium ?? kind.medium,
  };
  const piece = continuation(body, {}, caller, own, (frame) => bodyCode(body, frame, true));
  return callContinuation(piece, caller, going);
}

export function bodyCode(body: Body, frame: Frame, isPiece = false): b.Statement[] {
  const out = frame.output();
  emitBody(body, frame, out);
  return [...prologueOf(frame), ...out.finishFunction(isPiece)];
}

/** What a function declares first. Call it once the rest is written. */
export function prologueOf(frame: Frame): b.Statement[] {
  const outermost = frame.scopes[0]!;
  return [
    ...(frame.kind.takesScope && !frame.kind.mergedKeys
      ? [declare('const', outermost.variable, b.member(scope, 'item'))]
      : []),
    ...outermost.declarations(),
    ...frame.declareRoot(),
    ...frame.declareCaller(),
    ...frame.declareTemporaries(),
  ];
}
