import type { LambdaRule, Lookup } from '../../ir/expressions.js';
import {
  callSection,
  callSectionForValue,
  callTest,
  callValue,
  type RawBody,
} from '../../runtime/lambdas.js';
import { impliedValue } from '../../runtime/data/scope.js';
import { impliedLocale, impliedTimeZone } from '../../runtime/locale.js';
import { lookup } from '../shared/lookup.js';
import type { Tag } from './scan.js';

/** As in JMustache. */
const impliedNames = new Set(['this', '-first', '-last', '-index']);

export const lambdaRules = {
  value: { use: 'value', call: callValue },
  test: { use: 'test', call: callTest },
  section: {
    use: 'section',
    call: callSection,
    withoutText: { use: 'sectionForValue', call: callSectionForValue },
  },
} as const satisfies Record<string, LambdaRule>;

/** `a`, `a.b` or `.`. A name that starts with a dot is a plain key, as in mustache.js. */
export function lookupOf(
  text: string,
  required: boolean,
  lambda: LambdaRule,
  rawBody?: RawBody,
): Lookup {
  const path = text.indexOf('.') > 0 ? text.split('.') : [text];
  const name = path.shift();
  const rules = {
    requiresName: required,
    requiresPath: required,
    dataIsItem: true,
    lambda,
    rawBody,
  };
  const found = lookup(text === '.' ? undefined : name, path, rules);
  if (name === '@locale') return { ...found, onMissing: impliedLocale };
  if (name === '@timeZone') return { ...found, onMissing: impliedTimeZone };
  return impliedNames.has(name!) ? { ...found, onMissing: impliedValue } : found;
}

export function rawBodyOf({ span, close, delimiters }: Tag): RawBody {
  return [span[2], close?.span[1] ?? span[2], delimiters];
}
