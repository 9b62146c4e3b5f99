import type { Margin, Print } from '../../ir/nodes.js';
import type { Lookup } from '../../ir/expressions.js';
import type { Step } from '../../runtime/lookup.js';
import type { Span } from '../../runtime/span.js';
import { toPythonText } from '../../runtime/text.js';
import type { ParseContext } from '../dialect.js';
import type { Filter } from '../filters.js';
import { lookup } from '../lookup.js';
import { print, printed, type Stage } from '../print.js';
import type { ValueFormatter } from './formatters.js';

/** `a`, `a.b.[1]`, `.` or `.field`. */
export function lookupOf(text: string, requiresName: boolean, requiresPath: boolean): Lookup {
  if (!text.includes('.')) return lookup(text, [], { requiresName });
  const [name, ...steps] = text === '.' ? [''] : text.split('.');
  return lookup(name || undefined, steps.map(readStep), { requiresName, requiresPath });
}

function readStep(text: string): Step {
  return /^\[-?\d{1,15}]$/.test(text) ? Number(text.slice(1, -1)) : text;
}

export function printValue(
  name: string,
  formatters: readonly ValueFormatter[],
  margin: Margin,
  at: Span,
  context: ParseContext,
): Print {
  // A null value skips formatters up to the next default, so each default ends a stage.
  const stages: Stage[] = [];
  let filters: Filter[] = [];
  for (const formatter of formatters) {
    if (formatter.type === 'default') {
      stages.push({ filters, fallback: formatter.text });
      filters = [];
    } else {
      filters.push(formatter);
    }
  }
  const value = lookupOf(name, context.strict && stages.length === 0, true);
  if (filters.length > 0) stages.push({ filters, fallback: '' });
  return print(at, name, printed(value, stages, context, toPythonText), margin);
}
