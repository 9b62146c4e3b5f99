// Tells the calls in the IR apart, and knows what the runtime's functions take and give.
import type { Call, Expression } from '../../ir/expressions.js';
import { readKey } from '../../runtime/calls/contexts.js';
import { callHelper } from '../../runtime/calls/helpers.js';
import { optionsFor } from '../../runtime/calls/options.js';
import { hex } from '../../runtime/filters/code.js';
import { callShared, callSharedWith } from '../../runtime/calls/shared-helpers.js';
import * as cases from '../../runtime/filters/case.js';
import * as intl from '../../runtime/filters/intl.js';
import * as logic from '../../runtime/filters/logic.js';
import { portableJson, shellWord, urlPart } from '../../runtime/filters/quote.js';
import { indent, join, oneLine, orDefault } from '../../runtime/filters/layout.js';
import { address } from '../../runtime/filters/pages.js';
import { entriesOf } from '../../runtime/data/mappings.js';
import { ts, type Code } from './code.js';

export type Plain = string | number | boolean | null | undefined;

export const isPlain = (value: unknown): value is Plain =>
  value == null || /^(string|number|boolean)$/.test(typeof value);

const alike = (rule: Code, ...functions: unknown[]): [unknown, Code][] =>
  functions.map((each) => [each, rule]);

const { eq, ne, and, or, not, lt, le, gt, ge, add, sub, odd, even } = logic;

/** The function in `rules/` that stands for each of the runtime's. */
export const signatures: ReadonlyMap<unknown, Code> = new Map([
  ...alike(ts`$.text`, ...Object.values(cases), shellWord, urlPart, address, indent, oneLine),
  ...alike(ts`$.json`, portableJson),
  ...alike(ts`$.hex`, hex),
  ...alike(
    ts`$.formatNumber`,
    intl.formatNumber,
    intl.formatCurrency,
    intl.formatNumberWith,
    intl.formatCurrencyWith,
    intl.formatPlural,
  ),
  ...alike(ts`$.formatDate`, intl.formatDate, intl.formatDateWith),
  ...alike(ts`$.join`, join, intl.formatList),
  ...alike(ts`$.orDefault`, orDefault),
  ...alike(ts`$.test`, eq, ne, and, or, not),
  ...alike(ts`$.compare`, lt, le, gt, ge),
  ...alike(ts`$.sum`, add, sub),
  ...alike(ts`$.parity`, odd, even),
  ...alike(ts`$.entries`, entriesOf),
  ...alike(ts`$.lookup`, readKey),
]);

/** Without any shortcut around it. */
export const plainly = (value: Expression): Expression =>
  value.type === 'choice' ? plainly(value.otherwise) : value;

function callTo(callee: unknown, value: Expression | undefined): Call | undefined {
  const plain = value && plainly(value);
  return plain?.type === 'call' && plain.callee === callee ? plain : undefined;
}

const literalIn = (value: Expression | undefined): unknown =>
  value?.type === 'literal' ? value.value : undefined;

/** A call of the library as a helper. */
export function asShared(
  value: Expression,
): { apply: unknown; args: readonly Expression[] } | undefined {
  const [apply, , count, , , ...args] =
    (callTo(callShared, value) ?? callTo(callSharedWith, value))?.args ?? [];
  const written = args.filter(
    ({ type }, place) => place < (literalIn(count) as number) || type === 'fields',
  );
  return apply && { apply: literalIn(apply), args: written };
}

export interface UserCall {
  readonly callee: Expression;
  readonly name: string;
  readonly args: readonly Expression[];
  readonly options: Call | undefined;
}

/** A call of a helper, or of a function in the data. */
export function asUserCall(value: Expression): UserCall | undefined {
  const [callee, name, , , ...args] = callTo(callHelper, value)?.args ?? [];
  const options = callTo(optionsFor, args.at(-1));
  return (
    callee && {
      callee,
      name: literalIn(name) as string,
      args: options ? args.slice(0, -1) : args,
      options,
    }
  );
}

export const userArguments = (value: Expression): readonly Expression[] =>
  asUserCall(value)?.args ?? [];
