import { invalidArgument, invalidValue } from '../errors/catalogue.js';
import { isIterable, readItems } from '../data/iterables.js';
import { checkContent } from '../data/promises.js';
import type { Span } from '../errors/span.js';
import { toText } from '../text.js';

export const MOST_INDENT = 1_000;

/** The text of each item, for the filter `name`. */
export function textsOf(list: unknown, name: string, at: Span): string[] {
  if (list == null) return [];
  checkContent(list, at);
  if (!isIterable(list)) throw invalidValue(at, name, 'lists');
  const items = Array.isArray(list) ? list : readItems(list, Infinity, false, at);
  return Array.from(items, (item) => toText(item, at, true));
}

export const join = (list: unknown, separator: unknown, at: Span): string =>
  textsOf(list, 'join', at).join(toText(separator, at));

export function spacesOf(count: unknown, at: Span): string {
  const text = toText(count, at).trim();
  if (/^\d+$/.test(text) && +text <= MOST_INDENT) return ' '.repeat(+text);
  throw invalidArgument(at, 'indent', `a whole number from 0 to ${MOST_INDENT}`);
}

/** Puts spaces before each line that is not empty. */
export const indent = (value: unknown, count: unknown, at: Span): string =>
  toText(value, at).replace(/(?<=^|\n)(?!\r?\n|$)/g, spacesOf(count, at));

export const orDefault = (value: unknown, fallback: unknown): unknown => value ?? fallback;
