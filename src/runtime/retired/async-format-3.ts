// What only modules of format 3 call in `flong/runtime/async`.
import { callAsFilter, callField, callHelper } from '../calls/helpers.js';
import { nameOf } from '../calls/options.js';
import { callShared, callSharedWith } from '../calls/shared-helpers.js';
import type { Scope } from '../data/scope.js';
import type { Span } from '../errors/span.js';
import { applyFilter } from '../user-filter.js';
import { whenReady, type Rest } from '../wait/blocks.js';
import { awaitCall } from '../wait/calls.js';
import { Pending } from '../wait/pending.js';
import { after } from '../wait/render.js';
import type { Text } from '../wait/text.js';

export const awaitHelper: typeof callHelper = (helper, name, at, ...rest) =>
  awaitCall('helper', name, at, callHelper, helper, name, at, ...rest);

export const awaitBlockHelper: typeof callHelper = (helper, name, at, ...rest) =>
  awaitCall('block', name, at, callHelper, helper, name, at, ...rest);

export const awaitField: typeof callField = (field, site, at, ...rest) =>
  awaitCall('block', nameOf(site), at, callField, field, site, at, ...rest);

export const awaitShared: typeof callShared = (shared, name, count, at, ...rest) =>
  awaitCall('helper', name, at, callShared, shared, name, count, at, ...rest);

export const awaitSharedWith: typeof callShared = (shared, name, count, at, ...rest) =>
  awaitCall('helper', name, at, callSharedWith, shared, name, count, at, ...rest);

export const awaitAsFilter: typeof callAsFilter = (filter, name, at, ...rest) =>
  awaitCall('filter', name, at, callAsFilter, filter, name, at, ...rest);

export const awaitFilter: typeof applyFilter = (value, filter, name, at, ...rest) =>
  awaitCall('filter', name, at, applyFilter, value, filter, name, at, ...rest);

export { asList } from '../wait/values.js';

let lastAwaited: unknown;

/** The value for which a tag was resumed. The tag reads it before it runs any other. */
export const awaited = (): unknown => lastAwaited;

export const resume = (value: unknown, tag: Rest, scope: Scope, at: Span): Text =>
  whenReady(value, at, (found) => {
    lastAwaited = found;
    try {
      return tag(scope);
    } finally {
      lastAwaited = undefined;
    }
  });

/** Thrown to skip the rest of a Promise chain, up to the `endGuard` of its number. */
class Bypass {
  constructor(
    readonly guard: number,
    readonly value: unknown,
  ) {}
}

/** For a guard on a Promise: its value if that is of some kind. Otherwise `endGuard` gets the value. */
export const beginGuard = (promise: PromiseLike<unknown>, kind: string, guard: number): unknown =>
  after(promise, (value) => {
    if (kind === 'present' ? value != null : typeof value === kind) return value;
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- it is no fault, and needs no stack
    throw new Bypass(guard, value);
  });

export function endGuard(guarded: Pending, guard: number, ...otherwise: unknown[]): Pending {
  const ended = new Pending();
  guarded.listen(({ state, result }) => {
    const isBypass = state === 'failed' && result instanceof Bypass && result.guard === guard;
    if (isBypass) ended.settle('done', otherwise.length > 0 ? otherwise[0] : result.value);
    else ended.settle(state as 'done' | 'failed', result);
  });
  return ended;
}

export const second = (_: unknown, value: unknown): unknown => value;
