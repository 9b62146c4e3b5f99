import { invalidArgument, invalidFormat, invalidValue } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';
import { setting } from '../locale.js';
import { checkRoom, spendWork } from '../meter.js';
import { toText } from '../text.js';
import { momentOf } from './dates.js';
import { exactNumberIn, isBlank, numberIn } from './numbers.js';
import { textsOf } from './layout.js';

const MOST_FORMATS = 200;

const formats = /* @__PURE__ */ new Map<string, unknown>();

type Extra = Readonly<Record<string, unknown>> | undefined;

// In characters of other filters' work.
const COST_OF_FORMAT = 2000;

/** Intl's options, without those that are null. An object may be of any size, so it counts as its text. */
const optionsOf = (extra: Extra, at: Span): NonNullable<Extra> =>
  Object.fromEntries(
    Object.entries(extra ?? {}).flatMap(([key, value]) => {
      if (value == null) return [];
      const isPlain = typeof value === 'boolean' || typeof value === 'number';
      return [[key, isPlain ? value : value instanceof Number ? +value : toText(value, at)]];
    }),
  );

/**
 * Making a format costs as much as a hundred uses of it. The render's locale comes first, and the
 * template's stands in if Intl lacks that one, where it would fall back on the machine's.
 */
function remembered<Format>(
  kind: string,
  own: string,
  extra: Extra,
  at: Span,
  make: (locales: string[]) => Format,
): Format {
  const chosen = setting?.locale ?? own;
  const key = `${kind} ${own} ${chosen}${extra ? JSON.stringify(extra) : ''}`;
  if (key.length > 200) spendWork(key.length);
  if (!formats.has(key)) {
    spendWork(COST_OF_FORMAT);
    if (formats.size === MOST_FORMATS) formats.clear();
    try {
      formats.set(key, make([chosen, own]));
    } catch (cause) {
      throw invalidFormat(at, cause);
    }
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

export function formatNumberWith(value: unknown, given: Extra, locale: string, at: Span): string {
  const extra = given && optionsOf(given, at);
  const format = remembered(
    'number',
    locale,
    extra,
    at,
    (locales) => new Intl.NumberFormat(locales, { signDisplay, ...extra }),
  );
  return formatted(value, 'number', format, at);
}

export const formatNumber = (value: unknown, locale: string, at: Span): string =>
  formatNumberWith(value, undefined, locale, at);

/** The one of `forms` for a count, with the count in place of each `#` but those of `\#` and `#7`. */
export function formatPlural(
  count: unknown,
  { type, ...forms }: NonNullable<Extra>,
  locale: string,
  at: Span,
): string {
  const number = numberIn(count);
  if (number === undefined) throw invalidValue(at, 'plural', 'numbers, such as 3');
  const options = type == null ? undefined : optionsOf({ type }, at);
  const rules = remembered(
    'plural',
    locale,
    options,
    at,
    (locales) => new Intl.PluralRules(locales, options),
  );
  const form = forms[rules.select(Number(number))] ?? forms.other;
  const pieces = toText(form, at).split(/(?<!\\)#(?!\d)/);
  const shown = formatNumber(count, locale, at);
  checkRoom(pieces.length * shown.length, at);
  return pieces.join(shown).replaceAll('\\#', '#');
}

export function currencyOf(code: unknown, at: Span): string {
  if (typeof code === 'string' && /^[a-z]{3}$/i.test(code.trim())) return code.trim();
  throw invalidArgument(at, 'currency', 'a code of three letters, such as EUR');
}

export function formatCurrencyWith(
  value: unknown,
  code: unknown,
  given: Extra,
  locale: string,
  at: Span,
): string {
  const currency = currencyOf(code, at);
  const extra = given && optionsOf(given, at);
  const make = (locales: string[]): Intl.NumberFormat =>
    new Intl.NumberFormat(locales, { style: 'currency', currency, signDisplay, ...extra });
  return formatted(value, 'currency', remembered(currency, locale, extra, at, make), at);
}

export const formatCurrency = (value: unknown, code: unknown, locale: string, at: Span): string =>
  formatCurrencyWith(value, code, undefined, locale, at);

type DateStyle = Intl.DateTimeFormatOptions['dateStyle'];

export function dateStyleOf(style: unknown, at: Span): DateStyle {
  const word = typeof style === 'string' ? style.trim() : '';
  if (/^(short|medium|long|full)$/.test(word)) return word as DateStyle;
  throw invalidArgument(at, 'date', 'a style: short, medium, long or full');
}

/** `style` may be absent if `extra` says what to show. */
export function formatDateWith(
  value: unknown,
  style: unknown,
  given: Extra,
  locale: string,
  zone: string,
  at: Span,
): string {
  if (isBlank(value)) return '';
  const isTime = typeof value === 'number' || value instanceof Number;
  const [time, isLocal] = isTime ? [+new Date(+value), false] : momentOf(value);
  if (Number.isNaN(time))
    throw invalidValue(at, 'date', 'Dates, milliseconds, and text such as 2026-12-31');
  const extra = given && optionsOf(given, at);
  const showsParts = extra && Object.keys(extra).some((key) => !showsNothing.test(key));
  const dateStyle =
    style === undefined && extra ? (showsParts ? undefined : 'medium') : dateStyleOf(style, at);
  const chosen = (extra?.timeZone as string | undefined) ?? setting?.timeZone ?? zone;
  // A time without a zone is shown as it is. Only if the zone is shown too must it be placed in that.
  const isPlaced = isLocal && (extra?.timeZoneName || /long|full/.test(extra?.timeStyle as string));
  const timeZone = isLocal && !isPlaced ? 'UTC' : chosen;
  const make = (locales: string[]): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locales, { dateStyle, ...extra, timeZone });
  const format = remembered(`${dateStyle} ${timeZone}`, locale, extra, at, make);
  return format.format(
    isPlaced ? time - offsetAt(time - offsetAt(time, timeZone, at), timeZone, at) : time,
  );
}

const showsNothing = /^(calendar|hour12|hourCycle|numberingSystem|timeZone)$/;

/** How many milliseconds a zone's clocks are ahead at some time. */
function offsetAt(time: number, timeZone: string, at: Span): number {
  const make = (): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT(.)(\d+):(\d+):?(\d+)?/.exec(remembered(timeZone, '', undefined, at, make).format(time)) ??
    [];
  return (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

export const formatDate = (
  value: unknown,
  style: unknown,
  locale: string,
  zone: string,
  at: Span,
): string => formatDateWith(value, style, undefined, locale, zone, at);

export const formatList = (list: unknown, locale: string, at: Span): string =>
  remembered('list', locale, undefined, at, (locales) => new Intl.ListFormat(locales)).format(
    textsOf(list, 'list', at),
  );
