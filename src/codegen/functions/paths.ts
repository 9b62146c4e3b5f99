// Values whose scope is known, so that they are local variables wherever the function opened it.
import type { Expression, Member, Parameter, Position } from '../../ir/expressions.js';
import { variableOf } from '../../runtime/data/variables.js';
import { isLoadable, plainPrototype } from '../../runtime/data/fields.js';
import { isAt, parameterOf, scopeAt, type ListPosition } from '../../runtime/data/scope.js';
import * as b from '../syntax/builders.js';
import { valueCode, type Site } from './expressions.js';
import type { Frame } from './frame.js';
import { isDirectCode, type LocalPosition, type LocalScope } from './local-scope.js';
import { locals } from './locals.js';

const localAt = (up: number, { scopes }: Frame): LocalScope | undefined =>
  scopes[scopes.length - 1 - up];

function outerScopeCode(up: number, { scopes, module }: Frame): b.Expression {
  const beyond = up - (scopes.length - 1);
  return beyond === 0 ? locals.scope : module.callHelper(scopeAt, locals.scope, b.number(beyond));
}

export function itemCode(up: number, frame: Frame): b.Expression {
  return localAt(up, frame)?.item() ?? b.member(outerScopeCode(up, frame), 'item');
}

export function parameterCode({ index }: Parameter, frame: Frame): b.Expression {
  const scope = frame.innermost;
  if (scope.options.given)
    return frame.module.callHelper(parameterOf, scope.object(), b.number(index));
  const loop = scope.options.position?.loop;
  if (index === 0) return scope.item();
  if (index > 1 || !loop) return b.absent;
  return loop.isList ? b.choose(loop.isList, loop.key, b.absent) : loop.key;
}

export function positionCode(position: Position, frame: Frame): b.Expression {
  const { module, kind } = frame;
  const open = frame.scopes.flatMap(({ options }) => options.position ?? []);
  if (position.label !== undefined) {
    const { label, part } = position;
    const nearest = open.findLast((each) => each.label === label);
    if (nearest) return listPositionCode(part, nearest);
    return kind.hasOuterScopes
      ? module.callHelper(isAt, locals.scope, b.string(label), b.string(part))
      : b.boolean(false);
  }
  const { part } = position;
  if (module.lendsVariables)
    return module.callHelper(variableOf, frame.innermost.object(), b.string(part));
  if (part === 'root') return frame.root().variable;
  let code = kind.takesScope
    ? module.callHelper(variableOf, locals.scope, b.string(part))
    : b.absent;
  for (const each of open) {
    if (!each.loop) continue;
    const own =
      part === 'index' ? each.index : part === 'key' ? each.loop.key : listPositionCode(part, each);
    code = each.loop.isList ? b.choose(each.loop.isList, own, code) : own;
  }
  return code;
}

function listPositionCode(position: ListPosition, { index, count }: LocalPosition): b.Expression {
  if (position === 'first') return b.binary(index, '===', b.number(0));
  return b.binary(index, position === 'last' ? '===' : '!==', b.binary(count, '-', b.number(1)));
}

/** The local scope whose item a holder is, wherever that item is an object. */
export function holderScope(holder: Expression, frame: Frame): LocalScope | undefined {
  if (holder.type === 'call' && holder.means === 'item') return holderScope(holder.args[0]!, frame);
  if (holder.type === 'position' && holder.part === 'root')
    return frame.module.lendsVariables ? undefined : frame.root();
  return scopeWithItem(holder, frame);
}

/** The local scope whose item a value is. */
export function scopeWithItem(value: Expression, frame: Frame): LocalScope | undefined {
  if (value.type === 'item') return localAt(value.up, frame);
  if (value.type === 'binding') return frame.bound.get(value)!.scope;
  const { innermost } = frame;
  const isItem = value.type === 'parameter' && value.index === 0 && !innermost.options.given;
  return isItem ? innermost : undefined;
}

/** Each has a property load of its own, so that V8 keeps an inline cache for it. */
export function memberCode(member: Member, site: Site): b.Expression {
  const { holder, name, read, isRequired, isOwnOnly } = member;
  const { frame, node } = site;
  const { module } = frame;
  // So the fast path of `../` reads from a known scope.
  if (holder.type === 'choice' && holder.isShortcut && holder.then.type === 'item') {
    const [then, otherwise] = [holder.then, holder.otherwise].map((each) => ({
      ...member,
      holder: each,
    }));
    return valueCode({ ...holder, then: then!, otherwise: otherwise! }, site);
  }
  const slow = (from: b.Expression): b.Expression =>
    module.callHelper(
      read,
      from,
      b.string(name),
      module.at(node.span),
      isOwnOnly ? locals.scope : undefined,
    );
  if (!isLoadable(name)) return slow(valueCode(holder, site));

  const either = (
    isDirect: b.Expression,
    direct: b.Expression,
    otherwise = slow(direct),
  ): b.Expression => {
    const has = (object: b.Expression): b.Expression => b.binary(b.string(name), 'in', object);
    const value = b.member(direct, name);
    const both = (left: b.Expression, right: b.Expression): b.Expression =>
      b.logical(left, '&&', right);
    const isSafe = isOwnOnly
      ? both(isDirect, b.not(has(module.linkage.helper(plainPrototype))))
      : isDirect;
    // V8 folds `in` away, where `Object.hasOwn` is a call.
    if (isRequired) return b.choose(both(isSafe, has(direct)), value, otherwise);
    if (!isOwnOnly) return b.choose(isSafe, value, otherwise);
    // A Proxy's `get` may make up any key, so only a missing name needs no test.
    const own = frame.use('own');
    const isMissing = b.binary(b.assign(own, value), '===', b.absent);
    return b.choose(both(isSafe, b.logical(isMissing, '||', has(direct))), own, otherwise);
  };

  const scope = holderScope(holder, frame);
  if (!scope) {
    const [first, again] = frame.hold(valueCode(holder, site));
    return either(isDirectCode(module, first, again, isOwnOnly), again);
  }
  const direct = scope.holderOf(name);
  if (scope.options.mergedKeys?.includes(name))
    return isRequired ? either(b.boolean(true), direct) : b.member(direct, name);
  return either(scope.isDirect(isOwnOnly), direct, slow(valueCode(holder, site)));
}
