// The filters that all dialects share. docs/filters.md describes them.
import { invalidArgument, missingArgument } from '../../runtime/errors/catalogue.js';
import * as cases from '../../runtime/filters/case.js';
import * as intl from '../../runtime/filters/intl.js';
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

export const ofText = (
  apply: BuiltinFilter['apply'],
  traits?: Partial<BuiltinFilter>,
): BuiltinFilter => builtin(apply, { takes: 'ownText', canFail: true, ...traits });

export const ofValue: typeof ofText = (apply, traits) =>
  ofText(apply, { takes: 'value', ...traits });

export type Library = ReadonlyMap<string, SharedFilter>;

/** Those that the drop-in entries have too. */
export const basicLibrary: Library = new Map(
  Object.entries<SharedFilter>({
    lower: { filter: ofText(cases.lower) },
    upper: { filter: ofText(cases.upper) },
    camel: { filter: ofText(cases.camel) },
    pascal: { filter: ofText(cases.pascal) },
    snake: { filter: ofText(cases.snake) },
    kebab: { filter: ofText(cases.kebab) },
    constant: { filter: ofText(cases.constant) },
    json: { filter: ofValue(portableJson, { gives: 'json', ifAbsent: 'null', readsList: true }) },
    shell: { filter: ofText(shellWord, { gives: 'shell', ifAbsent: "''" }) },
    url: { filter: ofText(urlPart, { gives: 'url' }) },
    oneline: { filter: ofText(oneLine) },
    join: { filter: ofValue(join, { readsList: true }), argument: {} },
    indent: { filter: ofText(indent), argument: { check: spacesOf } },
    number: { filter: ofValue(intl.formatNumber), settings: ['locale'] },
    currency: {
      filter: ofValue(intl.formatCurrency),
      argument: { check: intl.currencyOf },
      settings: ['locale'],
    },
    date: {
      filter: ofValue(intl.formatDate),
      argument: { check: intl.dateStyleOf, byDefault: 'medium' },
      settings: ['locale', 'timeZone'],
    },
    list: { filter: ofValue(intl.formatList, { readsList: true }), settings: ['locale'] },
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
