import type { Lookup } from '../ir/values.js';
import type { RawBody } from '../runtime/lambdas.js';
import { follow, lookup, type Step } from '../runtime/lookup.js';
import type { Span } from '../runtime/span.js';
import * as b from './builders.js';
import { fieldsCode, locals, type Frame } from './frame.js';
import type { ModuleScope } from './module-scope.js';
import { declare, func, give, loop, when } from './statements.js';

/** A value in two steps, so that a caller can test for a string between them. */
export interface Fetch {
  /** Right whenever it gives anything but a function or `undefined`. */
  readonly quick: b.Expression;
  /** The true value, given the quick one in `v`. Absent if the quick one is always true. */
  readonly settle?: b.Expression;
}

const LONGEST_INLINE_PATH = 4;

export function fetchValue(value: Lookup, at: Span, frame: Frame): Fetch {
  const { name, alias, path } = value;
  const steps = [name, alias, ...path].filter((step) => step !== undefined);
  if (steps.length === 0 && !value.call) return { quick: currentItem(value, frame) };

  const slow = slowLookup(value, at, frame);
  const hasOwnRules = value.search !== undefined && path.length === 0;
  if (hasOwnRules || path.length > LONGEST_INLINE_PATH || !steps.every(isLoadable))
    return { quick: slow };

  const v = frame.use('v');
  const head =
    name === undefined ? currentItem(value, frame) : searchScopes(name, alias, at, frame);
  const quick = path.reduce(
    (holder: b.Expression, step) =>
      b.member(fieldsCode(frame.module, b.assign(v, holder), v), step),
    head,
  );
  const absenceMatters =
    value.requiresName || value.search || (value.requiresPath && path.length > 0);
  const isFunction = b.hasType(v, 'function');
  const isDoubtful = absenceMatters
    ? b.logical(b.binary(v, '===', b.absent()), '||', isFunction)
    : isFunction;
  return { quick, settle: b.choose(isDoubtful, slow, v) };
}

/** The true value as one expression. */
export function valueCode({ quick, settle }: Fetch, frame: Frame): b.Expression {
  return settle ? b.sequence(b.assign(frame.use('v'), quick), settle) : quick;
}

// Every object would answer to `__proto__`, or to whatever has polluted Object.prototype.
const isLoadable = (step: Step): boolean =>
  typeof step === 'number' ? step >= 0 : !(step in Object.prototype);

function currentItem({ dataIsItem }: Lookup, frame: Frame): b.Expression {
  const { item } = frame.scopes.at(-1)!;
  if (dataIsItem || frame.scopes.length > 1) return item;
  return frame.hasOuterScopes
    ? b.choose(b.member(locals.scope, 'parent'), item, b.absent())
    : b.absent();
}

/** Loads the key into `v`, and tells whether it is there. */
function holds(fields: b.Identifier, key: string): b.Expression {
  const isDefined = b.binary(b.assign(locals.v, b.member(fields, key)), '!==', b.absent());
  return b.logical(isDefined, '||', b.binary(b.string(key), 'in', fields));
}

function searchScopes(
  name: string,
  alias: string | undefined,
  at: Span,
  frame: Frame,
): b.Expression {
  const keys = alias === undefined ? [name] : [name, alias];
  let found: b.Expression | undefined;
  if (frame.hasOuterScopes) {
    found = b.call(outerSearch(keys, at, frame.module), b.member(locals.scope, 'parent'));
  }
  for (const scope of frame.scopes) {
    scope.readsFields = true;
    for (const key of keys.toReversed()) {
      found = found
        ? b.choose(holds(scope.fields, key), locals.v, found)
        : b.member(scope.fields, key);
    }
  }
  return found!;
}

/** A search of the caller's scopes. One function a name, so that each has its own inline cache. */
function outerSearch(keys: readonly string[], at: Span, module: ModuleScope): b.Identifier {
  return module.func('find', JSON.stringify(keys), (name) => {
    const { scope, v } = locals;
    const fields = b.id('fields');
    const body = [
      declare('const', fields, fieldsCode(module, b.assign(v, b.member(scope, 'item')), v)),
      ...keys.map((key) => when(b.from(at, holds(fields, key)), [give(v)])),
    ];
    const next = b.assign(scope, b.member(scope, 'parent'));
    return func(name, [scope], [declare('let', v), loop(undefined, scope, next, body)]);
  });
}

/** The same steps as the interpreter takes. */
function slowLookup(value: Lookup, at: Span, frame: Frame): b.Expression {
  const { module } = frame;
  const { name, alias, path, search, call, rawBody } = value;
  const scope = (): b.Expression => frame.searchableScope();
  const searches = search !== undefined || name !== undefined;
  const savedScope = (): b.Expression => (call ? b.assign(frame.use('s'), scope()) : scope());

  let found: b.Expression;
  if (search) {
    found = module.callHelper(search, savedScope());
  } else {
    const requiredAt = value.requiresName ? module.at(at) : undefined;
    found =
      name === undefined
        ? currentItem(value, frame)
        : module.callHelper(
            lookup,
            savedScope(),
            b.string(name),
            requiredAt,
            alias === undefined ? undefined : b.string(alias),
          );
    if (path.length > 0) {
      found = module.callHelper(
        follow,
        found,
        b.array(path.map(b.constant)),
        value.requiresPath ? module.at(at) : undefined,
      );
    }
  }
  if (!call) return found;

  const expand = module.bindings.expand();
  const site = [searches ? locals.s : scope(), module.at(at), rawBody && rawBodyCode(rawBody)];
  const forTags = expand ? [expand, frame.depth(0), frame.budget] : [];
  return module.callHelper(call, found, b.array([...site, ...forTags]));
}

function rawBodyCode([start, end, delimiters]: RawBody): b.Expression {
  return b.array([b.number(start), b.number(end), b.array(delimiters.map(b.string))]);
}
