// What an expression reads from the data, without the rules that say how.
import type { Expression, Lookup, Member } from './expressions.js';
import { operandsOf } from './operands.js';

/** A name that is searched, or the whole of a path from a known scope. */
export interface Read {
  readonly of: Lookup | Member;
  /** What the tag prints if the value is missing, where it says so. */
  readonly fallback?: string | undefined;
  /** Whether the tag says what to do if it is missing: it has a default, or is tested. */
  readonly isOptional?: boolean;
  /** Whether it is the name of a call that no helper answers. */
  readonly isCallee?: boolean;
}

/** In the order in which they are written. */
export function readsOf(expression: Expression): Read[] {
  switch (expression.type) {
    case 'lookup':
    case 'member':
      return [{ of: expression }];
    case 'choice':
      return readsOf(expression.otherwise);
    case 'guard':
      if (expression.isDefault)
        return withFallback(readsOf(expression.value), expression.otherwise);
      // A user's function may answer for what is missing.
      return expression.otherwise?.type === 'imported'
        ? optional(readsOf(expression.value))
        : readsOf(expression.value);
    case 'call': {
      const { means, args } = expression;
      const reads = args.flatMap(readsOf);
      if (means === 'callee') return reads.map((read) => ({ ...read, isCallee: true }));
      if (means === 'default') return withFallback(reads, args.at(-1));
      return means === 'and' || means === 'or' || means === 'not' ? optional(reads) : reads;
    }
    default:
      return operandsOf(expression).flatMap(readsOf);
  }
}

const optional = (reads: Read[]): Read[] => reads.map((read) => ({ ...read, isOptional: true }));

function withFallback(given: Read[], fallback: Expression | undefined): Read[] {
  const reads = optional(given);
  const [first, ...rest] = reads;
  return first && fallback?.type === 'literal'
    ? [{ fallback: String(fallback.value), ...first }, ...rest]
    : reads;
}
