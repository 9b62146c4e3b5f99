import { invalidValue } from '../errors/catalogue.js';
import { isIterable } from './iterables.js';
import { keysInOrder } from './key-order.js';
import type { Fields } from './member.js';
import { checkContent } from './promises.js';
import { isEmpty } from '../sections.js';
import type { Span } from '../errors/span.js';

export function entriesOf(mapping: unknown, at: Span): { key: unknown; value: unknown }[] {
  if (mapping == null) return [];
  if (mapping instanceof Map)
    return Array.from(mapping as Map<unknown, unknown>, ([key, value]) => ({ key, value }));
  checkContent(mapping, at);
  if (typeof mapping !== 'object' || isIterable(mapping) || mapping instanceof Number)
    throw invalidValue(at, 'entries', 'mappings');
  return keysInOrder(mapping).map((key) => ({ key, value: (mapping as Fields)[key] }));
}

/** As `hasContent`, but a mapping without keys is empty too. */
export function hasItemsOrKeys(object: unknown, at: Span): boolean {
  if (isEmpty(object, at)) return false;
  const prototype: unknown = Object.getPrototypeOf(object);
  const isPlain = (prototype === Object.prototype || prototype === null) && !isIterable(object);
  return !isPlain || Object.keys(object as object).length > 0;
}
