import { invalidArgument, invalidValue } from '../errors/catalogue.js';
import { isIterable } from '../data/iterables.js';
import { checkContent } from '../data/promises.js';
import type { Span } from '../errors/span.js';
import { checkRoom, itemsWithinRoom } from '../meter.js';
import { commentLine } from '../places/lines.js';
import { toText } from '../text.js';

export const MOST_INDENT = 1_000;

/** The text of each item, for the filter `name`. */
export function textsOf(list: unknown, name: string, at: Span): string[] {
  if (list == null) return [];
  checkContent(list, at);
  if (!isIterable(list)) throw invalidValue(at, name, 'lists');
  const items = Array.isArray(list) ? list : itemsWithinRoom(list, at);
  return Array.from(items, (item) => toText(item, at, true));
}

export function join(list: unknown, separator: unknown, at: Span): string {
  const [texts, between] = [textsOf(list, 'join', at), toText(separator, at)];
  checkRoom((texts.length - 1) * between.length, at);
  return texts.join(between);
}

export function spacesOf(count: unknown, at: Span): string {
  const text = toText(count, at).trim();
  if (/^\d+$/.test(text) && +text <= MOST_INDENT) return ' '.repeat(+text);
  throw invalidArgument(at, 'indent', `a whole number from 0 to ${MOST_INDENT}`);
}

/** Puts spaces before each line that is not empty. */
export function indent(value: unknown, count: unknown, at: Span): string {
  const lines = toText(value, at, true).split(/(?<=\n)/);
  const spaces = spacesOf(count, at);
  let added = 0;
  return lines
    .map((line) => {
      if (/^(\r?\n)?$/.test(line)) return line;
      checkRoom((added += spaces.length), at);
      return spaces + line;
    })
    .join('');
}

export const orDefault = (value: unknown, fallback: unknown): unknown => value ?? fallback;

/** For a mail's subject, or any other header. */
export const oneLine = (value: unknown, at: Span): string =>
  commentLine(toText(value, at, true)).trim();
