import { unawaited } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';

/** Refuses a Promise or an async iterator, from any realm: a render cannot wait for it. */
export function checkSettled(value: unknown, at: Span): void {
  const tag = (value as { [Symbol.toStringTag]?: unknown } | null)?.[Symbol.toStringTag];
  if (tag === 'Promise' || tag === 'AsyncGenerator') throw unawaited(at);
}
