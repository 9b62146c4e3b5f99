// Under `limits.output`, the built-in filters and escapes have a budget of their own. Nested calls can make a
// huge text that is never printed, so counting what is printed would not bound them.
import { checkTime, type Budget } from './budget.js';
import { readItems } from './data/iterables.js';
import { tooMuchOutput } from './errors/catalogue.js';
import type { Span } from './errors/span.js';

// Reading a character, as `hash` or `eq` does, costs a fraction of making one.
const READ_COST = 1 / 16;

/** The longest result that the running filter may make. Filters are synchronous, so one number serves. */
let room = Infinity;

let running: readonly [Budget, Span] | undefined;

/** For work that the lengths of a filter's arguments and result do not tell: call it before doing that. */
export function spendWork(characters: number): void {
  if (running && (running[0].work -= characters) < 0) throw tooMuchOutput(running[1], true);
}

export const isMetered = (): boolean => room < Infinity;

/** For a filter whose result can be far longer than its input: call it before building that. */
export function checkRoom(length: number, at: Span): void {
  if (length > room) throw tooMuchOutput(at, true);
}

/** All items of an iterable, which may be endless. */
export function itemsWithinRoom(iterable: Iterable<unknown>, at: Span): unknown[] {
  const items = readItems(iterable, room + 1, false, at);
  checkRoom(items.length, at);
  return items;
}

const sizeOf = (value: unknown): number =>
  typeof value === 'string' || Array.isArray(value) ? value.length : 0;

/** Calls a built-in filter, and charges the budget for what it reads and makes. */
export function metered(
  budget: Budget,
  at: Span,
  filter: (...args: unknown[]) => unknown,
  ...args: unknown[]
): unknown {
  const [outerRoom, outer] = [room, running];
  checkTime(budget, at);
  running = [budget, at];
  for (const arg of args) budget.work -= sizeOf(arg) * READ_COST;
  room = Math.min(budget.work, budget.longestResult);
  try {
    checkRoom(0, at);
    const result = filter(...args);
    const made = typeof result === 'string' ? result.length : 0;
    checkRoom(made, at);
    budget.work -= made;
    return result;
  } finally {
    [room, running] = [outerRoom, outer];
  }
}
