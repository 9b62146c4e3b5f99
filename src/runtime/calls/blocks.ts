// What the built-in blocks make of an object.
import type { Budget } from '../budget.js';
import { isIterable } from '../data/iterables.js';
import { keysInOrder, valuesInOrder } from '../data/key-order.js';
import { checkContent, checkSettled } from '../data/promises.js';
import { listOf } from '../sections.js';
import type { Span } from '../errors/span.js';

/** Null for an empty array, and otherwise the object. */
export function unlessEmpty(object: unknown, at: Span): unknown {
  if (Array.isArray(object)) return object.length > 0 ? object : null;
  checkSettled(object, at);
  return object;
}

/** A number that a data file spelt in a way of its own counts as that number. */
export const asCondition = (object: unknown, at: Span): unknown =>
  object instanceof Number ? Number(object) : unlessEmpty(object, at);

export const holdsOrIsZero = (value: unknown, includesZero: unknown): boolean =>
  Boolean(value || (value === 0 && includesZero));

export function valuesOf(
  object: unknown,
  budget: Budget | undefined,
  at: Span,
): readonly unknown[] | undefined {
  return object === null
    ? undefined
    : (listOf(object, budget, at) ?? valuesInOrder(object as object));
}

export const keysOf = (object: unknown): string[] | undefined =>
  isIterable(object) ? undefined : keysInOrder(object as object);

/** For a section that only an array repeats. */
export function noList(object: unknown, _: Budget | undefined, at: Span): undefined {
  checkContent(object, at);
}
