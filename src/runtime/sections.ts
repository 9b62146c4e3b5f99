import type { Budget } from './budget.js';

export const isArray: (value: unknown) => value is unknown[] = Array.isArray;

/** The text that a lambda gave in place of its section. */
export class Rendered {
  constructor(readonly text: string) {}
}

/** The items over which a value repeats a block, or nothing if the value is itself one item. */
export function listOf(value: unknown, budget?: Budget): readonly unknown[] | undefined {
  if (isArray(value)) return value;
  if (!isIterable(value)) return undefined;
  const items: unknown[] = [];
  // One item past the budget is enough to break it, and an iterator may be endless.
  for (const item of value) if (items.push(item) > (budget?.iterations ?? Infinity)) break;
  return items;
}

/** As `listOf`, where a lambda may have run, and zero is false even if a data file spelt it `0.0`. */
export function truthyListOf(value: unknown, budget?: Budget): readonly unknown[] | undefined {
  return value instanceof Rendered || isBoxedZero(value) ? [] : listOf(value, budget);
}

/** Whether a value is falsy, or a list without items. */
export function isEmpty(value: unknown): boolean {
  if (isArray(value)) return value.length === 0;
  if (isIterable(value)) return value[Symbol.iterator]().next().done === true;
  return !value || isBoxedZero(value);
}

const isBoxedZero = (value: unknown): boolean => value instanceof Number && !value.valueOf();

const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' &&
  value !== null &&
  typeof (value as Iterable<unknown>)[Symbol.iterator] === 'function' &&
  !(value instanceof String);
