import { invalidValue } from '../errors/catalogue.js';
import { isIterable } from '../data/iterables.js';
import { keysInOrder } from '../data/key-order.js';
import { member, missing } from '../data/member.js';
import { checkContent, checkSettled } from '../data/promises.js';
import { enter } from '../data/scope.js';
import type { Span } from '../errors/span.js';
import { itemsWithinRoom } from '../meter.js';
import { toText } from '../text.js';
import { failUnknown } from '../errors/unknown-key.js';

/** The items of a list, or the keys of an object. */
export function count(value: unknown, at: Span): number {
  if (value == null) return 0;
  if (typeof value !== 'object' || value instanceof Number) {
    throw invalidValue(at, 'count', 'lists and objects');
  }
  if (Array.isArray(value)) return value.length;
  checkContent(value, at);
  return (isIterable(value) ? itemsWithinRoom(value, at) : keysInOrder(value)).length;
}

/** JavaScript's `length`: a list's own, or else that of the value's text. */
export function lengthOf(value: unknown, at: Span): number {
  const length = (value as { length?: unknown } | null)?.length;
  return typeof length === 'number' ? length : toText(value, at).length;
}

export function memberOf(value: unknown, name: string, at: Span): unknown {
  const found = member(value, name);
  if (found !== missing) return found;
  checkSettled(value, at);
  return failUnknown(name, at, enter(undefined, value));
}
