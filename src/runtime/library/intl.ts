import { invalidArgument, invalidValue } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';
import { isBlank, numberIn } from './numbers.js';
import { textsOf } from './text.js';

const MOST_FORMATS = 200;

const formats = /* @__PURE__ */ new Map<string, unknown>();

/** Making a format costs as much as a hundred uses of it. */
function remembered<Format>(key: string, make: () => Format): Format {
  if (!formats.has(key)) {
    if (formats.size === MOST_FORMATS) formats.clear();
    formats.set(key, make());
  }
  return formats.get(key) as Format;
}

function formatted(value: unknown, name: string, format: Intl.NumberFormat, at: Span): string {
  if (isBlank(value)) return '';
  const number = numberIn(value);
  if (number === undefined) throw invalidValue(at, name, 'numbers, such as 1234.5');
  return format.format(number);
}

export function formatNumber(value: unknown, locale: string, at: Span): string {
  const format = remembered(`number ${locale}`, () => new Intl.NumberFormat(locale));
  return formatted(value, 'number', format, at);
}

export function currencyOf(code: unknown, at: Span): string {
  if (typeof code === 'string' && /^[a-z]{3}$/i.test(code.trim())) return code.trim();
  throw invalidArgument(at, 'currency', 'a code of three letters, such as EUR');
}

export function formatCurrency(value: unknown, code: unknown, locale: string, at: Span): string {
  const currency = currencyOf(code, at);
  const make = (): Intl.NumberFormat =>
    new Intl.NumberFormat(locale, { style: 'currency', currency });
  return formatted(value, 'currency', remembered(`${currency} ${locale}`, make), at);
}

type DateStyle = Intl.DateTimeFormatOptions['dateStyle'];

export function dateStyleOf(style: unknown, at: Span): DateStyle {
  const word = typeof style === 'string' ? style.trim() : '';
  if (/^(short|medium|long|full)$/.test(word)) return word as DateStyle;
  throw invalidArgument(at, 'date', 'a style: short, medium, long or full');
}

const isoDate = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/i;

/** Text without a zone names a day of the calendar, which no time zone may move. */
function momentOf(value: unknown): [time: number, isCalendarDay: boolean] {
  if (value instanceof Date || value instanceof Number || typeof value === 'number')
    return [+new Date(+value), false];
  const [, day, time = '00:00', zone] =
    (typeof value === 'string' && isoDate.exec(value.trim())) || [];
  // Date.parse takes the 30th of February for a day in March.
  const exists = day !== undefined && new Date(day).toJSON()?.startsWith(day);
  return [exists ? Date.parse(`${day}T${time}${zone?.toUpperCase() ?? 'Z'}`) : NaN, !zone];
}

export function formatDate(
  value: unknown,
  style: unknown,
  locale: string,
  zone: string,
  at: Span,
): string {
  if (isBlank(value)) return '';
  const [time, isCalendarDay] = momentOf(value);
  if (Number.isNaN(time))
    throw invalidValue(at, 'date', 'Dates, milliseconds, and text such as 2026-12-31');
  const options = { dateStyle: dateStyleOf(style, at), timeZone: isCalendarDay ? 'UTC' : zone };
  const key = `${options.dateStyle} ${locale} ${options.timeZone}`;
  return remembered(key, () => new Intl.DateTimeFormat(locale, options)).format(time);
}

export const formatList = (list: unknown, locale: string, at: Span): string =>
  remembered(`list ${locale}`, () => new Intl.ListFormat(locale)).format(textsOf(list, 'list', at));
