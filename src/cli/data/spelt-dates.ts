// Dates as spreadsheets and people write them: `11/23/2026`, `23.11.26 14:30`, `Nov 23, 2026`.
import { momentOf } from '../../runtime/filters/dates.js';

export type DateOrder = 'mdy' | 'dmy' | 'ymd';

export const dateOrders: readonly DateOrder[] = ['mdy', 'dmy', 'ymd'];

export function dateOrderOf(locale: string): DateOrder {
  const fields = new Intl.DateTimeFormat(locale).formatToParts(0).map(({ type }) => type);
  const first = fields.find((type) => /^(year|month|day)$/.test(type));
  return first === 'year' ? 'ymd' : first === 'month' ? 'mdy' : 'dmy';
}

/** Each month's number, by its long and short names in lower case. */
export function monthNames(locales: readonly string[]): ReadonlyMap<string, number> {
  const names = new Map([['sept', 9]]);
  for (const locale of locales) {
    for (const month of ['long', 'short'] as const) {
      const format = new Intl.DateTimeFormat(locale, {
        month,
        day: 'numeric',
        timeZone: 'UTC',
        calendar: 'gregory',
      });
      for (let index = 0; index < 12; index++) {
        const name = format
          .formatToParts(Date.UTC(2000, index))
          .find(({ type }) => type === 'month')!;
        names.set(name.value.toLowerCase().replace(/\.$/, ''), index + 1);
      }
    }
  }
  return names;
}

const written =
  /^(\d{1,4}|\p{L}+)(?:st|nd|rd|th)?[ ./-]{1,2}(\d{1,2}|\p{L}+)(?:st|nd|rd|th)?[ ,./-]{1,3}(\d{1,4})\.?(?:,? (\d\d?):(\d\d(?::\d\d(?:\.\d+)?)?)\s?([ap]m)?)?$/iu;

// As in spreadsheets, a year of two digits is one from 1950 to 2049.
const fullYear = (year: string): string =>
  year.length === 4 ? year : (+year < 50 ? '20' : '19') + year;

const padded = (number: string | number): string => `${number}`.padStart(2, '0');

/** The date in ISO 8601, if its fields stand in this order. */
export function dateWith(
  order: DateOrder,
  text: string,
  months: ReadonlyMap<string, number>,
): string | undefined {
  const [, ...fields] = (text.length <= 60 && written.exec(text.trim())) || [];
  const [year = '', month = '', day = ''] = [...'ymd'].map((field) => fields[order.indexOf(field)]);
  const [hour, minutes, half] = fields.slice(3);
  const named = months.get(month.toLowerCase());
  if (!/^(\d\d){1,2}$/.test(year) || !/^\d\d?$/.test(day)) return undefined;
  // `23-Nov-26` starts with its day, and `1.2.10` is a version.
  if (year.length === 2 && (named ? order === 'ymd' : /^\d\.|\.\d\./.test(text))) return undefined;
  if (half && (+hour! > 12 || +hour! === 0)) return undefined;
  const hours = half ? (+hour! % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  const time = hours === undefined ? '' : `T${padded(hours)}:${minutes}`;
  const iso = `${fullYear(year)}-${padded(named ?? month)}-${padded(day)}${time}`;
  return Number.isNaN(momentOf(iso)[0]) ? undefined : iso;
}
