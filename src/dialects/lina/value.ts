import type { Margin, Print } from '../../ir/nodes.js';
import { call, literal, SCOPE, type Expression, type Lookup } from '../../ir/expressions.js';
import { operation } from '../../ir/traits.js';
import type { Step } from '../../runtime/data/lookup.js';
import { indexIn } from '../../runtime/data/scope.js';
import type { Span } from '../../runtime/errors/span.js';
import { toPythonText } from '../../runtime/text.js';
import type { ParseContext } from '../dialect.js';
import { lookup } from '../shared/lookup.js';
import { hasDefault, stagesOf } from '../shared/pipeline.js';
import { print, printed } from '../shared/print.js';
import type { ValueFormatter } from './formatters.js';

/** `a`, `a.b.[1]`, `.` or `.field`. */
export function lookupOf(text: string, requiresName: boolean, requiresPath: boolean): Lookup {
  if (!text.includes('.')) return lookup(text, [], { requiresName });
  const [name, ...steps] = text === '.' ? [''] : text.split('.');
  return lookup(name || undefined, steps.map(readStep), { requiresName, requiresPath });
}

/** Where a tag has its name, which comes before its formatters. */
export function nameIn([source, start]: Span, name: string): Span {
  const at = source.text.indexOf(name, start);
  return [source, at, at + name.length];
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
  const value = valueOf(name, context.strict && !hasDefault(formatters));
  context.spell?.(value, nameIn(at, name));
  return print(at, name, printed(value, stagesOf(formatters, true), context, toPythonText), margin);
}

function valueOf(name: string, isRequired: boolean): Expression {
  const block = /^(.+)#Index$/s.exec(name)?.[1];
  return block
    ? call(operation({ indexIn }), SCOPE, literal(block))
    : lookupOf(name, isRequired, true);
}
