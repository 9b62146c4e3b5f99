// The filters that all dialects share. docs/filters.md describes them.
import { filterOperation } from '../../ir/traits.js';
import { invalidArgument, missingArgument } from '../../runtime/errors/catalogue.js';
import { camel, constant, kebab, lower, pascal, snake, upper } from '../../runtime/filters/case.js';
import {
  currencyOf,
  dateStyleOf,
  formatCurrency,
  formatDate,
  formatList,
  formatNumber,
} from '../../runtime/filters/intl.js';
import { portableJson, shellWord, urlPart } from '../../runtime/filters/quote.js';
import { indent, join, oneLine, spacesOf } from '../../runtime/filters/layout.js';
import type { Span } from '../../runtime/errors/span.js';
import type { Reading } from '../dialect.js';
import { builtin, type BuiltinFilter, type FilterCall } from './filters.js';

export interface SharedFilter {
  /** Its function takes the value, the argument if it has one, its settings, and the span. */
  readonly filter: BuiltinFilter;
  readonly argument?: {
    /** Throws if it cannot be used. */
    readonly check?: (argument: unknown, at: Span) => unknown;
    readonly byDefault?: string;
  };
  readonly settings?: readonly ('locale' | 'timeZone')[];
}

export const ofText: typeof builtin = (apply, more) =>
  builtin(apply, { takes: 'ownText', canFail: true, ...more });

export const ofValue: typeof builtin = (apply, more) => ofText(apply, { takes: 'value', ...more });

export type Library = ReadonlyMap<string, SharedFilter>;

/** Those that the drop-in entries have too. */
export const basicLibrary: Library = new Map(
  Object.entries<SharedFilter>({
    lower: { filter: ofText(filterOperation({ lower })) },
    upper: { filter: ofText(filterOperation({ upper })) },
    camel: { filter: ofText(filterOperation({ camel })) },
    pascal: { filter: ofText(filterOperation({ pascal })) },
    snake: { filter: ofText(filterOperation({ snake })) },
    kebab: { filter: ofText(filterOperation({ kebab })) },
    constant: { filter: ofText(filterOperation({ constant })) },
    json: {
      filter: ofValue(filterOperation({ portableJson }), { gives: 'json', ifAbsent: 'null' }),
    },
    shell: { filter: ofText(filterOperation({ shellWord }), { gives: 'shell', ifAbsent: "''" }) },
    url: { filter: ofText(filterOperation({ urlPart }), { gives: 'url' }) },
    oneline: { filter: ofText(filterOperation({ oneLine })) },
    join: { filter: ofValue(filterOperation({ join })), argument: {} },
    indent: { filter: ofText(filterOperation({ indent })), argument: { check: spacesOf } },
    number: { filter: ofValue(filterOperation({ formatNumber })), settings: ['locale'] },
    currency: {
      filter: ofValue(filterOperation({ formatCurrency })),
      argument: { check: currencyOf },
      settings: ['locale'],
    },
    date: {
      filter: ofValue(filterOperation({ formatDate })),
      argument: { check: dateStyleOf, byDefault: 'medium' },
      settings: ['locale', 'timeZone'],
    },
    list: { filter: ofValue(filterOperation({ formatList })), settings: ['locale'] },
  }),
);

export const libraryOf = ({ library = basicLibrary }: Reading): Library => library;

/** Where a tag cannot hold these two characters, or would lose them. */
export const withNamedSpaces = (text: string): string =>
  text.replaceAll('NEWLINE', '\n').replaceAll('SPACE', ' ');

/** For a dialect whose arguments are plain words. */
export function sharedFilter(
  { name, args }: FilterCall,
  at: Span,
  reading: Reading,
): BuiltinFilter | undefined {
  const { filter, argument, settings = [] } = libraryOf(reading).get(name) ?? {};
  if (!filter) return undefined;
  const own = settings.map((setting) => reading[setting]);
  const apply = reading.adapt?.(name, filter.apply) ?? filter.apply;
  if (!argument) {
    if (args.length > 0) throw invalidArgument(at, name, 'no argument');
    return { ...filter, apply, args: own };
  }
  const text = args.length > 0 ? withNamedSpaces(args.join(' ')) : argument.byDefault;
  if (text === undefined) throw missingArgument(at, name);
  argument.check?.(text, at);
  return { ...filter, apply, args: [text, ...own] };
}
