import { spendIteration, type Budget } from './budget.js';
import { exhausted, missingPartial, tooDeep } from './catalogue.js';
import type { Scope } from './scope.js';
import type { Span } from './span.js';
import { addIncludes, TemplateError } from './template-error.js';

/** A template as another calls it. Compiled and interpreted parts can call each other. */
export type Part = (
  scope: Scope,
  includedAt: Span,
  depth: number,
  margin: string,
  slots?: Slots,
  budget?: Budget,
) => string;

/** The overrides in force: one layer for each parent tag on the way here. */
export interface Slots {
  readonly fills: readonly (readonly [name: string, fill: Part])[];
  readonly outer: Slots | undefined;
}

/** Finds a template by a name known only while rendering. */
export type FindPart = (name: string, at: Span) => Part | undefined;

export const DEFAULT_DEPTH = 500;

/** The first thing that a part does. */
export function checkCall(at: Span, depth: number, budget?: Budget): void {
  const most = budget?.depth ?? DEFAULT_DEPTH;
  if (depth > most) throw tooDeep(at, most);
  if (budget) spendIteration(budget, at);
}

/** What to throw in place of an error that left the outermost template. */
export function explain(error: unknown, at: Span): unknown {
  // Engines mark these only by their wording.
  const isExhaustion =
    error instanceof RangeError &&
    /^(Maximum call stack size exceeded\.?|Invalid string length)$/.test(error.message);
  return isExhaustion ? exhausted(at, error) : error;
}

/** What to throw in place of an error that left a part. */
export function explainIncluded(error: unknown, includedAt: Span): unknown {
  if (!(error instanceof TemplateError)) return explain(error, includedAt);
  addIncludes(error, includedAt);
  return error;
}

export function failInclude(at: Span, name: string, hint: string): never {
  throw missingPartial(at, name, hint);
}

const nothing: Part = () => '';

/** The part that a value names. With `requiredAs`, the tag's own text, there must be one. */
export function namedPart(find: FindPart, name: string, at: Span, requiredAs?: string): Part {
  const part = name === '' ? undefined : find(name, at);
  return part ?? (requiredAs === undefined ? nothing : failInclude(at, requiredAs, ''));
}

export function partTable(entries: readonly (readonly [string, Part])[]): FindPart {
  const parts = new Map(entries);
  return (name) => parts.get(name);
}

/** The outermost override of a slot. It runs under the overrides of the place that wrote it. */
export function findFill(slots: Slots | undefined, name: string): Part | undefined {
  let found: Part | undefined;
  for (let layer = slots; layer; layer = layer.outer) {
    const { fills, outer } = layer;
    for (const [filled, fill] of fills) {
      if (filled !== name) continue;
      found = (scope, at, depth, margin, _, budget) =>
        fill(scope, at, depth, margin, outer, budget);
    }
  }
  return found;
}
