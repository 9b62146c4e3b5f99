// Values that may be still to come. Each function gives its result, or a Promise of it.
import type { Reference } from '../data/lookup.js';
import { searchPath } from '../data/paths.js';
import { isThenable } from '../data/promises.js';
import { enter } from '../data/scope.js';
import type { Span } from '../errors/span.js';
import { metered } from '../meter.js';
import type { ToText } from '../text.js';
import { cursorOf } from './cursors.js';
import { Pending } from './pending.js';
import { after, context } from './render.js';
import { isAsyncIterable, isByteStream, isMessage } from './sources.js';

type AnyFunction = (...args: unknown[]) => unknown;

export const andThen = (value: unknown, resume: (value: unknown) => unknown): unknown =>
  isThenable(value) ? after(value, resume) : resume(value);

/** The waits overlap, and the first in the list that fails gives the error. */
function all(values: readonly unknown[]): Pending {
  const { render } = context();
  const found = values.map((value) => (isThenable(value) ? render.pendingOf(value) : value));
  const whole = new Pending();
  let index = 0;
  function goOn(): void {
    for (; index < found.length; index++) {
      const each = found[index];
      if (!(each instanceof Pending)) continue;
      if (each.state === 'waiting') return each.listen(goOn);
      if (each.state === 'failed') return whole.settle('failed', each.result);
      found[index] = each.result;
    }
    whole.settle('done', found);
  }
  goOn();
  return whole;
}

export const callWhenReady = (callee: AnyFunction, ...args: unknown[]): unknown =>
  args.some(isThenable)
    ? after(all(args), (found) => callee(...(found as unknown[])))
    : callee(...args);

/** The same for a built-in filter, whose work `limits.output` bounds. */
export function filterWhenReady(at: Span, filter: AnyFunction, ...args: unknown[]): unknown {
  const { budget } = context().render;
  return budget
    ? callWhenReady(metered as AnyFunction, budget, at, filter, ...args)
    : callWhenReady(filter, ...args);
}

export const asList = (...values: unknown[]): unknown[] => values;

/** A new object, once each of its values has come. */
export function allFields(fields: Record<string, unknown>): unknown {
  const values = Object.values(fields);
  if (!values.some(isThenable)) return fields;
  const keys = Object.keys(fields);
  return after(all(values), (found) =>
    Object.fromEntries(keys.map((key, index) => [key, (found as unknown[])[index]])),
  );
}

/** An async iterable as an array, and an array with its items. */
export function collected(value: unknown, at: Span): unknown {
  return andThen(value, (found) => {
    if (isAsyncIterable(found))
      return after(cursorOf(found).all(at), (items) => collected(items, at));
    return Array.isArray(found) && found.some(isThenable) ? all(found) : found;
  });
}

/** An async iterable counts as the list of its items: it gives `[]` if there are none, and else itself. */
export const peeked = (value: unknown): unknown =>
  andThen(value, (found) => {
    // To read from a request would take its body from whoever needs that.
    if (!isAsyncIterable(found) || isMessage(found) || isByteStream(found)) return found;
    const cursor = cursorOf(found);
    return after(cursor.readUpTo(1), () => (cursor.count > 0 ? found : []));
  });

/** What a condition makes of an object. */
export const tested = (
  object: unknown,
  test: (object: unknown, at: Span) => unknown,
  at: Span,
): unknown =>
  isAsyncIterable(object)
    ? andThen(peeked(object), (found) => found === object || test(found, at))
    : test(object, at);

/** The same for a context. A stream with fields of its own, such as a request, is an object like any other. */
export const entered: typeof tested = (object, test, at) =>
  isAsyncIterable(object) && Object.keys(object).length === 0
    ? andThen(peeked(object), (found) => test(found, at))
    : test(object, at);

export interface TextRules {
  readonly toText: ToText;
  readonly strict: boolean;
  readonly escape?: (text: string) => string;
  readonly escapesItself?: boolean;
}

/** The text of any value, escaped. */
export function textWhenReady(value: unknown, rules: TextRules, at: Span): unknown {
  const { toText, strict, escape, escapesItself } = rules;
  if (typeof value === 'string' || typeof value === 'number')
    return escape ? escape('' + value) : '' + value;
  const whole = isThenable(value)
    ? value
    : Array.isArray(value) || isAsyncIterable(value)
      ? nested(value, at)
      : value;
  if (isThenable(whole)) return after(whole, (found) => textWhenReady(found, rules, at));
  const text = toText(whole, at, strict);
  return escape && !escapesItself ? escape(text) : text;
}

/** A list prints its items, and so those of the lists within it. */
function nested(value: unknown, at: Span, depth = 0): unknown {
  return andThen(collected(value, at), (found) => {
    if (!Array.isArray(found) || depth > MOST_NESTED) return found;
    const items = found.map((item) =>
      typeof item === 'object' ? nested(item, at, depth + 1) : (item as unknown),
    );
    return items.some(isThenable) ? all(items) : found;
  });
}

// An array may hold itself.
const MOST_NESTED = 3;

const countsItems = (step: string | number): boolean => /^(length|-?\d+)$/.test(`${step}`);

/** What to read `length` or an index from. */
export const countable = (holder: unknown, at: Span): unknown =>
  andThen(holder, (found) =>
    isAsyncIterable(found) && !('length' in found) ? cursorOf(found).all(at) : found,
  );

/** The steps of a path, from the value of its name. */
export function followSteps(start: unknown, { path, requiresPath }: Reference, at: Span): unknown {
  const [step, ...rest] = path!;
  return andThen(countsItems(step!) ? countable(start, at) : start, (holder) => {
    const next = searchPath(
      enter(undefined, holder),
      { path: [step!], requiresPath, dataIsItem: true },
      at,
    );
    if (rest.length === 0) return next;
    // Further on, `undefined` is a holder that lacks the key, as `null` is.
    return followSteps(
      andThen(next, (found) => found ?? null),
      { path: rest, requiresPath },
      at,
    );
  });
}
