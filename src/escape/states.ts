// Blocks make the reader's state uncertain, so the walk carries every state that it can be in.
import type { Expression } from '../ir/expressions.js';
import { Refusal, type Format, type Printing, type ValueSite } from './format.js';

export type States = readonly unknown[];

const MOST_STATES = 200;

/** Without repeats, and in one order. */
export function union(...sets: States[]): States {
  const all = sets.flat();
  if (all.length === 1) return all;
  const byKey = new Map(all.map((state) => [JSON.stringify(state), state]));
  if (byKey.size > MOST_STATES)
    throw new Refusal(
      'too many blocks leave it open what place this is. Finish each construct within its block.',
    );
  return [...byKey.keys()].sort().map((key) => byKey.get(key));
}

export const keyOf = (states: States): string => JSON.stringify(states);

export const placesOf = (format: Format, states: States): string[] => [
  ...new Set(states.map((state) => format.placeOf(state))),
];

/** Whether two expressions, which a format has built around one value, do the same. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const [own, other] = [a, b] as [Record<string, unknown>, Record<string, unknown>];
  return Object.keys({ ...own, ...other }).every((key) => isSame(own[key], other[key]));
}

export function agreed(texts: readonly Expression[]): Expression {
  if (texts.every((text) => isSame(text, texts[0]))) return texts[0]!;
  throw new Refusal(
    "this tag's place depends on a block before it, or on whether a / there divides or starts a regular expression. Move the tag into each branch, or onto a line of its own.",
  );
}

/** The one way to print a value that is right in all of the states. */
export function printingIn(format: Format, states: States, tag: ValueSite): Printing<unknown> {
  const all = states.map((state) => format.print(state, tag));
  if (all.every(({ doubt }) => doubt)) throw new Refusal(all[0]!.doubt);
  const binding = all.filter(({ yields }) => !yields);
  const chosen = strictest(binding.length > 0 ? binding : all);
  const risk = all.find((each) => each.risk)?.risk;
  return { ...chosen, risk, after: union(...all.map(({ after }) => after)) };
}

function strictest(all: readonly Printing<unknown>[]): Printing<unknown> {
  const [first] = all as [Printing<unknown>];
  if (all.every(({ rank }) => rank && rank[0] === first.rank![0]))
    return all.reduce((best, each) => (each.rank![1] > best.rank![1] ? each : best));
  agreed(all.map(({ text }) => text));
  return first;
}
