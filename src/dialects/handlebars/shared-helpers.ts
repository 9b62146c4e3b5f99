// The library of filters as helpers, and the helpers for logic that only this dialect has.
import {
  ABSENT,
  call,
  CURRENT_ITEM,
  filterCall,
  literal,
  SCOPE,
  SPAN,
  type Expression,
  type Helper,
  type Invoke,
  type Quoting,
} from '../../ir/expressions.js';
import { holdsAny } from '../../ir/operands.js';
import { filterOperation, type Operation } from '../../ir/traits.js';
import { read } from '../../runtime/calls/contexts.js';
import { invalidArgument } from '../../runtime/errors/catalogue.js';
import { callShared, isNoFunction } from '../../runtime/calls/shared-helpers.js';
import * as logic from '../../runtime/filters/logic.js';
import { orDefault } from '../../runtime/filters/layout.js';
import type { Span } from '../../runtime/errors/span.js';
import type { Reading } from '../dialect.js';
import type { SharedFilter } from '../shared/library.js';
import { wholeLibrary } from '../shared/whole-library.js';
import type { OtherCall } from './lower/rules.js';

interface SharedHelper extends Omit<SharedFilter, 'filter'> {
  readonly operation: Operation;
  readonly least: number;
  readonly most: number;
  /** Whether it gives a boolean, and so can open a block as `if` does. */
  readonly isTest?: boolean;
}

const tests = (
  functions: Record<string, Helper>,
  least: number,
  most = least,
): [string, SharedHelper][] =>
  Object.entries(functions).map(([name, callee]) => [
    name,
    { operation: filterOperation({ [name]: callee }), least, most, isTest: true },
  ]);

const { eq, ne, lt, le, gt, ge, and, or, not, odd, even, add, sub } = logic;

export const sharedHelpers: ReadonlyMap<string, SharedHelper> = new Map([
  ...Array.from(wholeLibrary, ([name, { filter, ...rest }]): [string, SharedHelper] => {
    const most = rest.argument ? 2 : 1;
    return [
      name,
      {
        operation: { callee: filter.apply, ...filter.traits },
        least: rest.argument?.byDefault ? 1 : most,
        most,
        ...rest,
      },
    ];
  }),
  ...tests({ eq, ne, lt, le, gt, ge }, 2),
  ...tests({ and, or }, 1, Infinity),
  ...tests({ not, odd, even }, 1),
  ['default', { operation: filterOperation({ orDefault }), least: 2, most: 2 }],
  ['add', { operation: filterOperation({ add }), least: 2, most: 2 }],
  ['sub', { operation: filterOperation({ sub }), least: 2, most: 2 }],
]);

const isChoice = ({ type }: Expression): boolean => type === 'choice';

export function sharedCall(
  { name, args, hash, isBlock, at }: OtherCall,
  reading: Reading,
): Expression | undefined {
  const helper = sharedHelpers.get(name);
  if (!helper || args.length === 0 || (isBlock && !helper.isTest)) return undefined;
  checkArguments(helper, name, hash().length > 0 ? [] : args, at);
  const { argument, settings = [] } = helper;
  const apply = reading.adapt?.(name, helper.operation.callee) ?? helper.operation.callee;
  const all = [
    ...args,
    ...(argument && args.length === 1 ? [literal(argument.byDefault)] : []),
    ...settings.map((setting) => literal(reading[setting])),
  ];
  const named = [literal(apply), literal(name), literal(args.length)];
  const whole: Invoke = {
    type: 'invoke',
    kind: 'library',
    name,
    callee: literal(apply),
    args,
    call: filterCall({ ...helper.operation, callee: callShared }, ...named, SPAN, SCOPE, ...all),
  };
  // The shortcut repeats the arguments, so each level of them would double the code.
  const isDeep = (arg: Expression): boolean =>
    arg.type === 'choice' && holdsAny(arg.otherwise, isChoice);
  if (args.some((arg) => holdsAny(arg, isDeep))) return whole;
  const own: Expression = {
    type: 'member',
    holder: CURRENT_ITEM,
    name,
    read,
    isRequired: false,
    isOwnOnly: false,
  };
  const test = call(isNoFunction, own);
  return {
    type: 'choice',
    isShortcut: true,
    test,
    then: filterCall({ ...helper.operation, callee: apply }, ...all, SPAN),
    otherwise: whole,
  };
}

function checkArguments(
  { least, most, argument }: SharedHelper,
  name: string,
  args: readonly Expression[],
  at: Span,
): void {
  if (args.length < least || args.length > most)
    throw invalidArgument(
      at,
      name,
      `${most === 1 ? 'one argument' : 'two arguments'}, and no key=value`,
    );
  const [, second = ABSENT] = args;
  if (second.type === 'literal' && second !== ABSENT) argument?.check?.(second.value, at);
}

/** The language for which a value is quoted, if it comes straight from such a filter of the library. */
export function quotingOf(value: Expression): Quoting {
  const whole = value.type === 'choice' ? value.otherwise : value;
  const name = whole.type === 'invoke' && whole.kind === 'library' && whole.name;
  return name === 'json' || name === 'shell' || name === 'url' || name === 'address'
    ? name
    : 'nothing';
}
