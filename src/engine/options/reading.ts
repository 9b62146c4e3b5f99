import { escapeNames, type AutoEscape, type Reading } from '../../dialects/dialect.js';
import { formatNames } from '../../ir/formats.js';
import type { Delimiters } from '../../runtime/lambdas.js';
import type { LanguageOptions, Options } from './options.js';

export const languageOptionNames = [
  'strict',
  'trim',
  'preventIndent',
  'sequential',
  'delimiters',
  'locale',
  'timeZone',
] as const;

/** Those of some options that change what a source means. */
export function languageOptionsIn(options: LanguageOptions): LanguageOptions {
  const { strict, trim, preventIndent, sequential, delimiters, locale, timeZone } = options;
  return { strict, trim, preventIndent, sequential, delimiters, locale, timeZone };
}

/** The same on every machine. */
export const DEFAULT_READING: Reading = {
  escape: undefined,
  strict: false,
  trim: false,
  preventIndent: false,
  delimiters: undefined,
  locale: 'en-US',
  timeZone: 'UTC',
};

export const autoEscapes = (): AutoEscape[] => [
  'auto',
  ...formatNames.map((name) => `auto:${name}` as const),
];

export function resolveReading(options: Options): Reading {
  const { escape, strict, trim, preventIndent, delimiters, locale, timeZone } = options;
  const isEscape =
    escape === false ||
    typeof escape === 'function' ||
    [...escapeNames, ...autoEscapes()].includes(escape!);
  if (escape !== undefined && !isEscape)
    throw new TypeError(
      `the option escape must be 'html', 'xml', 'json', 'shell', false or a function, or else ${autoEscapes().join(', ')}`,
    );
  // For a locale that it lacks, Intl would fall back on the machine's.
  if (locale !== undefined && !succeeds(() => Intl.DateTimeFormat.supportedLocalesOf(locale)[0]))
    throw new TypeError(`unknown locale "${locale}". Use a tag such as en-GB or de.`);
  if (timeZone !== undefined && !succeeds(() => new Intl.DateTimeFormat('en', { timeZone })))
    throw new TypeError(`unknown time zone "${timeZone}". Use a name such as Europe/Paris.`);
  return {
    // It is called like a filter, but must see only the text.
    escape: typeof escape === 'function' ? (text) => escape(text) : escape,
    strict: !!strict,
    requiresArguments: strict === 'all',
    trim: trim ?? false,
    preventIndent: preventIndent ?? false,
    delimiters: delimiters === undefined ? undefined : delimitersOf(delimiters),
    locale: locale ?? DEFAULT_READING.locale,
    timeZone: timeZone ?? DEFAULT_READING.timeZone,
  };
}

function succeeds(attempt: () => unknown): boolean {
  try {
    return Boolean(attempt());
  } catch {
    return false;
  }
}

function delimitersOf(given: unknown): Delimiters {
  const pair: unknown = typeof given === 'string' ? given.trim().split(/\s+/) : given;
  const isWord = (each: unknown): each is string => typeof each === 'string' && /^\S+$/.test(each);
  if (Array.isArray(pair) && pair.length === 2 && pair.every(isWord)) return [pair[0]!, pair[1]!];
  throw new TypeError(`the delimiters must be two words, as in '<% %>'`);
}
