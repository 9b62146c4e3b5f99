import { invalidArgument, invalidValue } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';
import { momentOf } from './dates.js';
import { exactNumberIn, isBlank } from './numbers.js';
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

// No minus sign for what rounds to zero.
const signDisplay = 'negative';

function formatted(value: unknown, name: string, format: Intl.NumberFormat, at: Span): string {
  if (isBlank(value)) return '';
  const number = exactNumberIn(value);
  if (number === undefined) throw invalidValue(at, name, 'numbers, such as 1234.5');
  // Intl reads numeric text exactly.
  return format.format(number as number);
}

export function formatNumber(value: unknown, locale: string, at: Span): string {
  const make = (): Intl.NumberFormat => new Intl.NumberFormat(locale, { signDisplay });
  return formatted(value, 'number', remembered(`number ${locale}`, make), at);
}

export function currencyOf(code: unknown, at: Span): string {
  if (typeof code === 'string' && /^[a-z]{3}$/i.test(code.trim())) return code.trim();
  throw invalidArgument(at, 'currency', 'a code of three letters, such as EUR');
}

export function formatCurrency(value: unknown, code: unknown, locale: string, at: Span): string {
  const currency = currencyOf(code, at);
  const make = (): Intl.NumberFormat =>
    new Intl.NumberFormat(locale, { style: 'currency', currency, signDisplay });
  return formatted(value, 'currency', remembered(`${currency} ${locale}`, make), at);
}

type DateStyle = Intl.DateTimeFormatOptions['dateStyle'];

export function dateStyleOf(style: unknown, at: Span): DateStyle {
  const word = typeof style === 'string' ? style.trim() : '';
  if (/^(short|medium|long|full)$/.test(word)) return word as DateStyle;
  throw invalidArgument(at, 'date', 'a style: short, medium, long or full');
}

export function formatDate(
  value: unknown,
  style: unknown,
  locale: string,
  zone: string,
  at: Span,
): string {
  if (isBlank(value)) return '';
  const isTime = typeof value === 'number' || value instanceof Number;
  const [time, isLocal] = isTime ? [+new Date(+value), false] : momentOf(value);
  if (Number.isNaN(time))
    throw invalidValue(at, 'date', 'Dates, milliseconds, and text such as 2026-12-31');
  const options = { dateStyle: dateStyleOf(style, at), timeZone: isLocal ? 'UTC' : zone };
  const key = `${options.dateStyle} ${locale} ${options.timeZone}`;
  return remembered(key, () => new Intl.DateTimeFormat(locale, options)).format(time);
}

export const formatList = (list: unknown, locale: string, at: Span): string =>
  remembered(`list ${locale}`, () => new Intl.ListFormat(locale)).format(textsOf(list, 'list', at));
