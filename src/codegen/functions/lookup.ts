// Names that are searched from the innermost scope outwards.
import type { Lookup } from '../../ir/expressions.js';
import { isLoadable, itemsIn } from '../../runtime/data/fields.js';
import { resolve, type Step } from '../../runtime/data/lookup.js';
import { lookUp, settle, settleFrom, type LookupTag } from '../../runtime/slow-path.js';
import type { Span } from '../../runtime/errors/span.js';
import * as b from '../syntax/builders.js';
import { declare, func, give, loop, when } from '../syntax/statements.js';
import type { Fetch } from './expressions.js';
import type { Frame } from './frame.js';
import { fieldsCode } from './local-scope.js';
import { locals } from './locals.js';
import type { ModuleScope } from './module-scope.js';

const LONGEST_INLINE_PATH = 4;

/** Only what matters to a tag is set, since a stored module spells it out. */
function tagOf(lookup: Lookup, at: Span): LookupTag {
  const { name, alias, path, search, call, onMissing, rawBody } = lookup;
  const requiresPath = path.length > 0 && lookup.requiresPath;
  return {
    at,
    name,
    alias,
    onMissing,
    resolve: (call ?? search) && resolve,
    search,
    path: path.length > 0 ? path : undefined,
    requiresPath,
    dataIsItem: name === undefined && lookup.dataIsItem,
    call,
    rawBody,
    doubtsAbsence:
      onMissing !== undefined || requiresPath || (lookup.hasOwnRules && path.length > 0),
  };
}

export function lookupCode(lookup: Lookup, at: Span, frame: Frame): Fetch {
  const { module } = frame;
  const { name, alias, path, call } = lookup;
  const steps = [name, alias, ...path].filter((step) => step !== undefined);
  if (steps.length === 0 && !call) return { quick: currentItem(lookup, frame) };

  const tag = tagOf(lookup, at);
  const slow = (helper: object, ...first: b.Expression[]): b.Expression =>
    module.callHelper(
      helper,
      ...first,
      module.linkage.tag(tag),
      frame.innermost.object(),
      call && frame.caller(),
    );
  if (
    [name, alias].some((key) => key !== undefined && indexOf(key) !== undefined) ||
    (alias !== undefined && (frame.kind.hasOuterScopes || frame.scopes.length > 1)) ||
    path.length > LONGEST_INLINE_PATH ||
    !steps.every(isLoadableStep)
  ) {
    return { quick: slow(lookUp) };
  }

  frame.use('v');
  const head =
    name === undefined ? currentItem(lookup, frame) : searchScopes(name, alias, at, frame);
  // A search with rules of its own starts again, and must be told what has been read.
  const trail = lookup.hasOwnRules && path.length > 0 ? frame.trail(path.length + 1) : undefined;
  const noted = (value: b.Expression, index: number): b.Expression =>
    trail ? b.assign(trail[index]!, value) : value;
  const settled = (quick: b.Expression): b.Expression =>
    trail
      ? module.callHelper(
          settleFrom,
          b.array(trail),
          module.linkage.tag(tag),
          frame.innermost.object(),
          call && frame.caller(),
        )
      : slow(settle, quick);
  return {
    quick: path.reduce(
      (holder, step, index) => noted(stepCode(holder, step, frame), index + 1),
      noted(head, 0),
    ),
    settleBriefly: settled,
    settle(quick) {
      const [first, again] = frame.hold(quick);
      const isFunction = b.hasType(first, 'function');
      const isAbsent = b.binary(again, '===', b.absent);
      return b.choose(
        tag.doubtsAbsence ? b.logical(isFunction, '||', isAbsent) : isFunction,
        settled(again),
        again,
      );
    },
  };
}

function stepCode(holder: b.Expression, step: Step, { module }: Frame): b.Expression {
  const { v } = locals;
  const key = step === 'length' ? step : indexOf(step);
  return key === undefined
    ? b.member(fieldsCode(module, b.assign(v, holder), v), step)
    : b.member(module.callHelper(itemsIn, holder, b.constant(key)), key);
}

const indexOf = (step: Step): number | undefined =>
  /^(0|[1-9]\d{0,14})$/.test(`${step}`) ? Number(step) : undefined;

const isLoadableStep = (step: Step): boolean =>
  typeof step === 'number' ? step >= 0 : isLoadable(step);

function currentItem({ dataIsItem }: Lookup, frame: Frame): b.Expression {
  const item = frame.innermost.item();
  if (dataIsItem || frame.scopes.length > 1) return item;
  return frame.kind.hasOuterScopes
    ? b.choose(b.member(locals.scope, 'parent'), item, b.absent)
    : b.absent;
}

/** Loads the key into `v`, and tells whether it is there. */
function holds(fields: b.Identifier, key: string): b.Expression {
  const isDefined = b.binary(b.assign(locals.v, b.member(fields, key)), '!==', b.absent);
  return b.logical(isDefined, '||', b.binary(b.string(key), 'in', fields));
}

function searchScopes(
  name: string,
  alias: string | undefined,
  at: Span,
  frame: Frame,
): b.Expression {
  let found: b.Expression | undefined =
    alias === undefined ? undefined : b.member(frame.scopes[0]!.fields(), alias);
  if (frame.kind.hasOuterScopes) {
    found = b.call(outerSearch(name, at, frame.module), b.member(locals.scope, 'parent'));
  }
  for (const scope of frame.scopes) {
    const fields = scope.fields();
    found = found ? b.choose(holds(fields, name), locals.v, found) : b.member(fields, name);
  }
  return found!;
}

/** A search of the caller's scopes. One function a name, so that each has its own inline cache. */
function outerSearch(key: string, at: Span, module: ModuleScope): b.Identifier {
  return module.func('find', key, (name) => {
    const { scope, v } = locals;
    const fields = b.id('fields');
    const body = [
      declare('const', fields, fieldsCode(module, b.assign(v, b.member(scope, 'item')), v)),
      when(b.from(at, holds(fields, key)), [give(v)]),
    ];
    const next = b.assign(scope, b.member(scope, 'parent'));
    return func(name, [scope], [declare('let', v), loop(undefined, scope, next, body)]);
  });
}
