import { filterFailed } from './errors/catalogue.js';
import type { Span } from './errors/span.js';

// A method's parameters are bivariant, so a filter may declare the types that it expects.
interface FilterSignature {
  call(value: unknown, args: string[], data: unknown): unknown;
}

/** A user's filter: the value so far, the arguments in the tag, and the render's data. */
export type Filter = FilterSignature['call'];

export function callFilter(
  filter: Filter,
  value: unknown,
  args: string[],
  data: unknown,
  name: string,
  at: Span,
): unknown {
  try {
    return filter(value, args, data);
  } catch (cause) {
    throw filterFailed(at, name, cause);
  }
}

/** Each call gets arguments of its own, since a filter may change them. */
export function applyFilter(
  value: unknown,
  filter: Filter,
  name: string,
  at: Span,
  data: unknown,
  args: readonly string[],
): unknown {
  return callFilter(filter, value, [...args], data, name, at);
}
