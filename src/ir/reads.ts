// What an expression reads from the data, without the rules that say how.
import { operandsOf, type Expression, type Lookup, type Member } from './expressions.js';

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

/** Which scope's item a value is: so many scopes out, or the data itself. */
export function scopeOf(value: Expression): number | 'root' | undefined {
  switch (value.type) {
    case 'item':
      return value.up;
    case 'parameter':
      return value.index === 0 ? value.up : undefined;
    case 'position':
      return value.part === 'root' ? 'root' : undefined;
    case 'choice':
      return scopeOf(value.otherwise);
    case 'call': {
      const depth = value.means === 'outerItem' && value.args[1];
      if (depth && depth.type === 'literal') return depth.value as number;
      return value.means === 'item' ? 0 : undefined;
    }
    default:
      return undefined;
  }
}

export function pathOf(value: Expression): [start: Expression, steps: string[]] {
  if (value.type !== 'member') return [value, []];
  const [start, steps] = pathOf(value.holder);
  // Once a helper could have changed the variables, the data is read from them by name.
  const isRoot =
    value.name === 'root' &&
    steps.length === 0 &&
    start.type === 'call' &&
    start.means === 'variables';
  return isRoot ? [{ type: 'position', part: 'root' }, []] : [start, [...steps, value.name]];
}
