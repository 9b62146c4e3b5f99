import type { Lookup } from '../../ir/values.js';
import { itemsIn } from '../../runtime/fields.js';
import { resolve, searchAliased, type Step } from '../../runtime/lookup.js';
import { searchPath } from '../../runtime/paths.js';
import { valueOf, type Tag } from '../../runtime/slow-path.js';
import type { Span } from '../../runtime/span.js';
import { toText } from '../../runtime/text.js';
import * as b from '../syntax/builders.js';
import { fieldsCode, locals, type Frame } from './frame.js';
import type { ModuleScope } from './module-scope.js';
import { declare, func, give, loop, when } from '../syntax/statements.js';

/** Code for a value. With a `tag`, it is a shortcut, which may be wrong as that tag says. */
export interface Fetch {
  readonly quick: b.Expression;
  readonly tag?: Tag | undefined;
}

const LONGEST_INLINE_PATH = 4;

export function fetchValue(
  value: Lookup,
  at: Span,
  frame: Frame,
  printing?: Pick<Tag, 'toText' | 'strict'>,
): Fetch {
  const { name, alias, path, search, call, onMissing } = value;
  const steps = [name, alias, ...path].filter((step) => step !== undefined);
  if (steps.length === 0 && !call) return { quick: currentItem(value, frame) };

  const hasOwnRules = search !== undefined && search !== searchPath && search !== searchAliased;
  const requiresPath = path.length > 0 && value.requiresPath;
  // Only what matters to this tag is set, since a stored module spells it out.
  const tag: Tag = {
    at,
    name,
    alias,
    onMissing,
    resolve: (call ?? search) && resolve,
    search,
    path: path.length > 0 ? path : undefined,
    requiresPath,
    dataIsItem: name === undefined && value.dataIsItem,
    call,
    rawBody: value.rawBody,
    doubtsAbsence: onMissing !== undefined || requiresPath || (hasOwnRules && path.length > 0),
    toText: printing?.toText === toText ? undefined : printing?.toText,
    strict: printing?.strict,
  };
  if (
    [name, alias].some((key) => key !== undefined && indexOf(key) !== undefined) ||
    (alias !== undefined && (frame.hasOuterScopes || frame.scopes.length > 1)) ||
    path.length > LONGEST_INLINE_PATH ||
    !steps.every(isLoadable)
  ) {
    return { quick: slowCode(valueOf, tag, frame) };
  }

  frame.use('v');
  const head =
    name === undefined ? currentItem(value, frame) : searchScopes(name, alias, at, frame);
  return { quick: path.reduce((holder, step) => stepCode(holder, step, frame), head), tag };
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

/** The true value as one expression. */
export function valueCode({ quick, tag }: Fetch, frame: Frame): b.Expression {
  if (!tag) return quick;
  const v = frame.use('v');
  const isFunction = b.hasType(b.assign(v, quick), 'function');
  const isDoubtful = tag.doubtsAbsence
    ? b.logical(isFunction, '||', b.binary(v, '===', b.absent))
    : isFunction;
  return b.choose(isDoubtful, slowCode(valueOf, tag, frame), v);
}

/** A call of one of the runtime's slow paths. */
export function slowCode(
  helper: object,
  tag: Tag,
  frame: Frame,
  ...first: b.Expression[]
): b.Expression {
  const { module } = frame;
  return module.callHelper(
    helper,
    ...first,
    module.bindings.tag(tag),
    frame.origin(tag.call !== undefined),
    ...frame.ownItems(),
  );
}

// Every object would answer to `__proto__`, or to whatever has polluted Object.prototype.
const isLoadable = (step: Step): boolean =>
  typeof step === 'number' ? step >= 0 : !(step in Object.prototype);

function currentItem({ dataIsItem }: Lookup, frame: Frame): b.Expression {
  const { item } = frame.scopes.at(-1)!;
  if (dataIsItem || frame.scopes.length > 1) return item;
  return frame.hasOuterScopes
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
    alias === undefined ? undefined : b.member(frame.scopes[0]!.fields, alias);
  if (frame.hasOuterScopes) {
    found = b.call(outerSearch(name, at, frame.module), b.member(locals.scope, 'parent'));
  }
  for (const scope of frame.scopes) {
    scope.readsFields = true;
    found = found
      ? b.choose(holds(scope.fields, name), locals.v, found)
      : b.member(scope.fields, name);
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
