import { tooLong, tooManyIterations, tooMuchOutput } from './errors/catalogue.js';
import type { Span } from './errors/span.js';

/** What one render may still do. It exists only under the `limits` option. */
export interface Budget {
  output: number;
  iterations: number;
  readonly depth: number | undefined;
  /** Characters that built-in filters may still make, and that one of their results may have. */
  work: number;
  readonly longestResult: number;
  /** When its time is up, by `performance.now`. */
  deadline: number;
}

// A filter's result may be longer than the output, as when it is hashed or compared.
const ALWAYS_ALLOWED = 1_000_000;

const FILTERS_A_CHARACTER = 16;

export function startBudget(
  output = Infinity,
  iterations = Infinity,
  depth?: number,
  time = Infinity,
): Budget {
  const work = output * FILTERS_A_CHARACTER + ALWAYS_ALLOWED * 2;
  const longestResult = Math.max(output, ALWAYS_ALLOWED);
  return {
    output,
    iterations,
    depth,
    work,
    longestResult,
    deadline: time < Infinity ? performance.now() + time : time,
  };
}

export function checkTime({ deadline }: Budget, at: Span): void {
  if (deadline < Infinity && performance.now() > deadline) throw tooLong(at);
}

/** Gives what starts it again. */
export function stopClock(budget: Budget | undefined): (() => void) | undefined {
  if (!budget || budget.deadline === Infinity) return undefined;
  const left = budget.deadline - performance.now();
  return () => void (budget.deadline = performance.now() + left);
}

export function spendOutput(budget: Budget, text: string, at: Span): string {
  if ((budget.output -= text.length) < 0) throw tooMuchOutput(at);
  checkTime(budget, at);
  return text;
}

export function spendIteration(budget: Budget, at: Span): void {
  if (--budget.iterations < 0) throw tooManyIterations(at);
  checkTime(budget, at);
}

/** Fails before indenting builds a text that is far past the limit. Printing it does the charging. */
export function checkIndented(text: string, margin: string, budget: Budget, at: Span): void {
  if (
    text.length * margin.length > budget.output &&
    (text.split('\n').length - 2) * margin.length > budget.output
  )
    throw tooMuchOutput(at);
}
