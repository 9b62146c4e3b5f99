import { invalidArgument, invalidFormat, invalidValue } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';
import { setting } from '../locale.js';
import { checkRoom, spendWork } from '../meter.js';
import { toText } from '../text.js';
import { DAY, momentOf, type Moment } from './dates.js';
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

function numberText(value: unknown, extra: Extra, locale: string, at: Span): string {
  const make = (locales: string[]): Intl.NumberFormat =>
    new Intl.NumberFormat(locales, { signDisplay, ...extra });
  return formatted(value, 'number', remembered('number', locale, extra, at, make), at);
}

export const formatNumber = (value: unknown, locale: string, at: Span): string =>
  numberText(value, undefined, locale, at);

export const formatNumberWith = (value: unknown, extra: Extra, locale: string, at: Span): string =>
  numberText(value, optionsOf(extra, at), locale, at);

/** The one of `forms` for a count, with the count in place of each `#` but those of `\#`, `#7` and `&#x27;`. */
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
  const pieces = toText(form, at).split(/(?<![\\&])#(?!\d)/);
  const shown = formatNumber(count, locale, at);
  checkRoom(pieces.length * shown.length, at);
  return pieces.join(shown).replaceAll('\\#', '#');
}

export function currencyOf(code: unknown, at: Span): string {
  if (typeof code === 'string' && /^[a-z]{3}$/i.test(code.trim())) return code.trim();
  throw invalidArgument(at, 'currency', 'a code of three letters, such as EUR');
}

function currencyText(
  value: unknown,
  code: unknown,
  extra: Extra,
  locale: string,
  at: Span,
): string {
  const currency = currencyOf(code, at);
  const make = (locales: string[]): Intl.NumberFormat =>
    new Intl.NumberFormat(locales, { style: 'currency', currency, signDisplay, ...extra });
  return formatted(value, 'currency', remembered(currency, locale, extra, at, make), at);
}

export const formatCurrency = (value: unknown, code: unknown, locale: string, at: Span): string =>
  currencyText(value, code, undefined, locale, at);

export const formatCurrencyWith: typeof currencyText = (value, code, extra, locale, at) =>
  currencyText(value, code, optionsOf(extra, at), locale, at);

type DateStyle = Intl.DateTimeFormatOptions['dateStyle'];

export function dateStyleOf(style: unknown, at: Span): DateStyle {
  const word = typeof style === 'string' ? style.trim() : '';
  if (/^(short|medium|long|full)$/.test(word)) return word as DateStyle;
  throw invalidArgument(at, 'date', 'a style: short, medium, long or full');
}

function momentToShow(value: unknown, at: Span): Moment {
  const isTime = typeof value === 'number' || value instanceof Number;
  const moment: Moment = isTime ? [+new Date(+value), false] : momentOf(value);
  if (!Number.isNaN(moment[0])) return moment;
  throw invalidValue(at, 'date', 'Dates, milliseconds, and text such as 2026-12-31');
}

function dateFormat(
  dateStyle: DateStyle,
  timeZone: string,
  extra: Extra,
  locale: string,
  at: Span,
): Intl.DateTimeFormat {
  const make = (locales: string[]): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locales, { dateStyle, ...extra, timeZone });
  return remembered(`${dateStyle} ${timeZone}`, locale, extra, at, make);
}

export function formatDate(
  value: unknown,
  style: unknown,
  locale: string,
  zone: string,
  at: Span,
): string {
  if (isBlank(value)) return '';
  const [time, isLocal] = momentToShow(value, at);
  const timeZone = isLocal ? 'UTC' : (setting?.timeZone ?? zone);
  return dateFormat(dateStyleOf(style, at), timeZone, undefined, locale, at).format(time);
}

/** `style` may be absent if the options say what to show. */
export function formatDateWith(
  value: unknown,
  style: unknown,
  given: Extra,
  locale: string,
  zone: string,
  at: Span,
): string {
  if (isBlank(value)) return '';
  const [time, isLocal] = momentToShow(value, at);
  const extra = optionsOf(given, at);
  const showsParts = Object.keys(extra).some((key) => !showsNothing.test(key));
  const dateStyle =
    style !== undefined ? dateStyleOf(style, at) : showsParts ? undefined : 'medium';
  // A time without a zone is shown as it is. Only if the zone is shown too must it be placed in that.
  if (isLocal && !extra.timeZoneName && !/long|full/.test(extra.timeStyle as string))
    return dateFormat(dateStyle, 'UTC', extra, locale, at).format(time);
  const timeZone = (extra.timeZone as string | undefined) ?? setting?.timeZone ?? zone;
  const offset = isLocal ? offsetOfClock(time, timeZone, at) : 0;
  return dateFormat(dateStyle, timeZone, extra, locale, at).format(time - offset);
}

const showsNothing = /^(calendar|hour12|hourCycle|numberingSystem|timeZone)$/;

/** The offset at which a zone's clocks show a time. One that they skip counts as so much later. */
function offsetOfClock(clock: number, timeZone: string, at: Span): number {
  const around = [-DAY, DAY].map((shift) => offsetAt(clock + shift, timeZone, at));
  return around.find((offset) => offsetAt(clock - offset, timeZone, at) === offset) ?? around[0]!;
}

/** How many milliseconds a zone's clocks are ahead at some time. */
function offsetAt(time: number, timeZone: string, at: Span): number {
  const make = (): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT(.)(\d+):(\d+):?(\d+)?/.exec(remembered(timeZone, '', undefined, at, make).format(time)) ??
    [];
  return (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

export const formatList = (list: unknown, locale: string, at: Span): string =>
  remembered('list', locale, undefined, at, (locales) => new Intl.ListFormat(locales)).format(
    textsOf(list, 'list', at),
  );
