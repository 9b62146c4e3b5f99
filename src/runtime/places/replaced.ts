import { changedValue, unsafeValue } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';
import { warnOnce } from '../errors/warnings.js';

/**
 * The last arguments of an escaper that may replace a value. With a span it fails instead, unless
 * it only `warns`. Modules of format 3 pass a span under `strict` alone.
 */
export type OnMisfit = [at?: Span, warns?: boolean];

/** What to print for a value that does not fit its place. */
export function replaced(inert: string, expected: string, ...[at, warns]: OnMisfit): string {
  if (!at) return inert;
  if (!warns) throw unsafeValue(at, expected);
  const fate = inert === '' ? 'left out' : 'replaced';
  warnOnce(at, () => changedValue(at, `this value was ${fate}, since its place takes ${expected}`));
  return inert;
}
