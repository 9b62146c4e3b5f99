import type { Budget } from './budget.js';
import { isIterable, readItems } from './data/iterables.js';
import { checkContent } from './data/promises.js';
import { NOWHERE, type Span } from './errors/span.js';

export const isArray: (value: unknown) => value is unknown[] = Array.isArray;

/**
 * Which values that are no list run a section once. `given` is all but null and false, and
 * `filled` is truthy or zero.
 */
export type RunsOn = 'nothing' | 'anything' | 'present' | 'given' | 'truthy' | 'filled';

/** What a section makes of its value. */
export interface SectionRules {
  readonly runsOn: RunsOn;
  /** The items of an object that is no array. Without it, not even an array is a list. */
  readonly listOf?: (
    value: unknown,
    budget: Budget | undefined,
    at: Span,
  ) => readonly unknown[] | undefined;
  /**
   * The keys of such an object, where they are not its indexes. With it, the section is a loop
   * that positions without a label can see, and it skips the holes of an array.
   */
  readonly keysOf?: (value: unknown) => readonly unknown[] | undefined;
  /** What positions call this block. */
  readonly label?: string;
}

export function runsOnce(value: unknown, runsOn: RunsOn): boolean {
  if (value) return runsOn !== 'nothing';
  if (value == null || runsOn === 'anything') return runsOn === 'anything';
  return (
    runsOn === 'present' ||
    (runsOn === 'given' ? value !== false : runsOn === 'filled' && value === 0)
  );
}

/** Whether the value `true` keeps the current item. */
export const keepsItem = (runsOn: RunsOn): boolean => runsOn === 'truthy' || runsOn === 'given';

/** The text that a lambda gave in place of its section. */
export class Rendered {
  constructor(readonly text: string) {}
}

/** The items over which a value repeats a block, or nothing if the value is itself one item. */
export function listOf(
  value: unknown,
  budget?: Budget,
  at = NOWHERE,
): readonly unknown[] | undefined {
  if (isArray(value)) return value;
  // One item past the budget is enough to break it, and an iterator may be endless.
  if (isIterable(value)) return readItems(value, (budget?.iterations ?? Infinity) + 1, true, at);
  checkContent(value, at);
  return undefined;
}

/** As `listOf`, where a lambda may have run, and zero is false even if a data file spelt it `0.0`. */
export function truthyListOf(
  value: unknown,
  budget?: Budget,
  at = NOWHERE,
): readonly unknown[] | undefined {
  return value instanceof Rendered || isBoxedZero(value) ? [] : listOf(value, budget, at);
}

/** Whether a value is falsy, or a list without items. */
export function isEmpty(value: unknown, at = NOWHERE): boolean {
  if (isArray(value)) return value.length === 0;
  if (isIterable(value)) return readItems(value, 1, false).length === 0;
  checkContent(value, at);
  return !value || isBoxedZero(value);
}

const isBoxedZero = (value: unknown): boolean => value instanceof Number && !value.valueOf();

export const hasContent = (value: unknown, at: Span): boolean => !isEmpty(value, at);
