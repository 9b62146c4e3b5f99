import { tooManyIterations, tooMuchOutput } from './errors/catalogue.js';
import type { Span } from './errors/span.js';

/** What one render may still do. It exists only under the `limits` option. */
export interface Budget {
  output: number;
  iterations: number;
  readonly depth: number | undefined;
}

export function startBudget(output = Infinity, iterations = Infinity, depth?: number): Budget {
  return { output, iterations, depth };
}

export function spendOutput(budget: Budget, text: string, at: Span): string {
  if ((budget.output -= text.length) < 0) throw tooMuchOutput(at);
  return text;
}

export function spendIteration(budget: Budget, at: Span): void {
  if (--budget.iterations < 0) throw tooManyIterations(at);
}
