import { unawaited } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';
import { runningRender } from './iterables.js';

const tagIn = (value: unknown): unknown =>
  (value as { [Symbol.toStringTag]?: unknown } | null)?.[Symbol.toStringTag];

/** Whether it is a thenable or an async generator, from any realm. A render cannot wait for one. */
export const isUnsettled = (value: unknown): boolean =>
  isThenable(value) || tagIn(value) === 'AsyncGenerator';

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === 'object' && typeof (value as { then?: unknown } | null)?.then === 'function';

/** For a value that lacks a name. To a render that may wait, an async generator is a list, which lacks most. */
export function checkSettled(value: unknown, at: Span): void {
  if (runningRender() >= 0 && isUnsettled(value)) checkContent(value, at);
}

/**
 * For a value whose content is wanted, such as a loop's. It also refuses a cursor and a
 * stream. Their fields can still be read by name, as a server's `req.url` is.
 */
export function checkContent(value: unknown, at: Span): void {
  const { then, [Symbol.asyncIterator]: iterate } = Object(value) as Record<PropertyKey, unknown>;
  if (typeof iterate === 'function' && !(Symbol.iterator in (value as object)))
    throw unawaited(at, true);
  if (typeof then === 'function') throw unawaited(at, false);
}
