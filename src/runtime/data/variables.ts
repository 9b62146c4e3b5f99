// What a template reads as `@name`, and a helper as `options.data`. The objects that hold them are
// made only once something asks.
import { runningRender } from './iterables.js';
import type { Scope, Variables } from './scope.js';
import { setting } from '../locale.js';

/** Variables that start as a copy of others. */
export function inheriting(outer: unknown): Variables {
  // Spreading makes an object to which V8 adds keys slowly.
  const variables = Object.assign({} as Variables, outer);
  variables._parent = outer;
  return variables;
}

function ownerOf(innermost: Scope): Scope {
  let scope = innermost;
  while (!scope.variables && !scope.loop && scope.parent) scope = scope.caller ?? scope.parent;
  return scope;
}

export function variablesOf(innermost: Scope): Variables {
  const scope = ownerOf(innermost);
  const { loop, index } = scope;
  if (!loop)
    return (scope.variables ??= setting
      ? { root: scope.item, locale: setting.shown, timeZone: setting.shownZone }
      : { root: scope.item });
  // Where a render may wait, a helper can still hold those of an earlier item.
  if (loop.variables && loop.index !== index && runningRender() < 0)
    loop.variables = Object.assign({}, loop.variables);
  const variables = (loop.variables ??= inheriting(variablesOf(scope.parent!)));
  if (loop.index !== index) {
    loop.index = index!;
    variables.key = scope.key;
    variables.index = index;
    variables.first = index === 0;
    variables.last = index === scope.count! - 1;
  }
  return variables;
}

/** One of the variables that are always there, without making the others. */
export function variableOf(
  innermost: Scope,
  name: 'index' | 'key' | 'first' | 'last' | 'root',
): unknown {
  const scope = ownerOf(innermost);
  const { loop, variables = loop?.variables } = scope;
  // A helper may have changed them. Those of a loop's earlier item still hold the root.
  if (variables && (!loop || name === 'root' || loop.index === scope.index)) return variables[name];
  if (name === 'root') return loop ? variableOf(scope.parent!, name) : scope.item;
  if (!loop) return undefined;
  if (name === 'first') return scope.index === 0;
  return name === 'last' ? scope.index === scope.count! - 1 : scope[name];
}
