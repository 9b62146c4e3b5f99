// The helpers that take options in their hash: `Intl`'s own, or the forms of a plural.
import { ABSENT, filterCall, literal, SCOPE, SPAN, type Expression } from '../../ir/expressions.js';
import { filterOperation, type Operation } from '../../ir/traits.js';
import { invalidArgument } from '../../runtime/errors/catalogue.js';
import { suggest } from '../../runtime/errors/suggest.js';
import { callSharedWith } from '../../runtime/calls/shared-helpers.js';
import {
  formatCurrencyWith,
  formatDateWith,
  formatNumberWith,
  formatPlural,
} from '../../runtime/filters/intl.js';
import type { Reading } from '../dialect.js';
import type { OtherCall } from './lower/rules.js';

const ofNumbers = `compactDisplay currency currencyDisplay currencySign maximumFractionDigits
  maximumSignificantDigits minimumFractionDigits minimumIntegerDigits minimumSignificantDigits notation
  numberingSystem roundingIncrement roundingMode roundingPriority signDisplay style trailingZeroDisplay
  unit unitDisplay useGrouping`;

/** With any of these, a date has no style unless the tag gives one. */
const shownOfDates =
  'dateStyle timeStyle weekday era year month day dayPeriod hour minute second fractionalSecondDigits timeZoneName';

const helpers = new Map<string, { format: Operation; least: number; most: number; keys: string }>(
  Object.entries({
    number: { format: filterOperation({ formatNumberWith }), least: 1, most: 1, keys: ofNumbers },
    currency: {
      format: filterOperation({ formatCurrencyWith }),
      least: 2,
      most: 2,
      keys: ofNumbers,
    },
    date: {
      format: filterOperation({ formatDateWith }),
      least: 1,
      most: 2,
      keys: `${shownOfDates} calendar hour12 hourCycle numberingSystem timeZone`,
    },
    plural: {
      format: filterOperation({ formatPlural }),
      least: 1,
      most: 1,
      keys: 'zero one two few many other type',
    },
  }),
);

/** Nothing, unless the tag is a call of one of these with a hash. */
export function intlCall(
  { name, args, hash, isBlock, at }: OtherCall,
  reading: Reading,
): Expression | undefined {
  const helper = helpers.get(name);
  if (!helper || isBlock || args.length < helper.least || args.length > helper.most)
    return undefined;
  const entries = hash();
  const [given, known] = [entries.map(([key]) => key), helper.keys.split(/\s+/)];
  // An application may have a `plural` of its own in its data, with other words.
  if (!given.some((key) => name !== 'plural' || known.includes(key))) return undefined;
  const unknown = given.find((key) => !known.includes(key));
  if (unknown !== undefined)
    throw invalidArgument(at, name, `known options, not "${unknown}"${suggest(unknown, known)}`);
  if (name === 'plural' && !given.includes('other'))
    throw invalidArgument(at, name, 'a form other="…", which every language has');

  const showsParts = given.some((key) => shownOfDates.split(' ').includes(key));
  const style = args.length < helper.most ? [showsParts ? ABSENT : literal('medium')] : [];
  const settings = [reading.locale, ...(name === 'date' ? [reading.timeZone] : [])].map(literal);
  const apply = reading.adapt?.(name, helper.format.callee) ?? helper.format.callee;
  const named = [apply, name, args.length].map(literal);
  const fields = { type: 'fields', entries } as const;
  const operands = [...named, SPAN, SCOPE, ...args, ...style, fields, ...settings];
  return {
    type: 'invoke',
    kind: 'library',
    name,
    callee: literal(apply),
    args: [...args, fields],
    call: filterCall({ ...helper.format, callee: callSharedWith }, ...operands),
  };
}
