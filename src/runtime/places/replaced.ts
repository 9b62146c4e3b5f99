import { unsafeValue } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';

/** What to print for a value that does not fit its place. A tag passes its span only under `strict`. */
export function replaced(inert: string, expected: string, strictAt: Span | undefined): string {
  if (strictAt) throw unsafeValue(strictAt, expected);
  return inert;
}
