import { checkIndented, type Budget } from './budget.js';
import { unprintable } from './errors/catalogue.js';
import { checkContent, isThenable } from './data/promises.js';
import type { Span } from './errors/span.js';

export type ToText = (value: unknown, at: Span, strict?: boolean) => string;

export function stringOf(value: unknown, at: Span): string {
  try {
    // eslint-disable-next-line @typescript-eslint/no-base-to-string -- any value may be printed
    return String(value ?? '');
  } catch (cause) {
    throw unprintable(at, cause);
  }
}

/** Any value as text. `strict` refuses an object that has no text of its own, in a list too. */
export function toText(value: unknown, at: Span, strict?: boolean): string {
  // Searching a helper's result would make V8 copy it into one piece, again at each level of blocks.
  if (typeof value === 'string') return value;
  // A query builder has a text of its own, which is its SQL.
  if (isThenable(value)) checkContent(value, at);
  const text = stringOf(value, at);
  if (text.includes('[object ')) {
    for (const each of [value].flat(9)) {
      checkContent(each, at);
      if (strict && Object(each) === each && /^\[object .*]$/.test(stringOf(each, at)))
        throw unprintable(at);
    }
  }
  return text;
}

/** As `toText`, but booleans print as in Python. */
export function toPythonText(value: unknown, at: Span, strict?: boolean): string {
  return value === true ? 'True' : value === false ? 'False' : toText(value, at, strict);
}

export const isSmallInteger = (value: unknown): boolean =>
  typeof value === 'number' && (value | 0) === value;

/** Puts `margin` after each newline. */
export function indentLines(text: string, margin: string, budget?: Budget, at?: Span): string {
  if (budget) checkIndented(text, margin, budget, at!);
  return margin !== '' && text.includes('\n') ? text.split('\n').join('\n' + margin) : text;
}

/** How many items of loops are printed between calls of `flatten`. */
export const ITEMS_PER_CHUNK = 2048;

const SHORTEST_FLATTENED = 512;

/**
 * Makes V8 copy a rope into one piece. Its nodes can take 30 times the memory of their text, and
 * would fill the heap long before the output reached the longest string.
 */
export function flatten(text: string): string {
  // A chunk this long is made of flat pieces already.
  if (text.length < SHORTEST_FLATTENED || text.length >= SHORTEST_FLATTENED * ITEMS_PER_CHUNK)
    return text;
  // The test always holds. Its result is used only so that bundlers keep it.
  return /^/.test(text) ? text : '';
}
