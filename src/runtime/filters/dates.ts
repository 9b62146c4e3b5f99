import { tagOf } from '../data/tag.js';

/** In milliseconds, and NaN for what is no date. Text without a zone is `isLocal`: no zone may move it. */
export type Moment = readonly [time: number, isLocal: boolean];

export const isDate = (value: unknown): value is Date =>
  typeof value === 'object' && tagOf(value) === 'Date';

// A calendar, week or ordinal date; a time; and a zone, whose name may follow in brackets.
const iso8601 =
  /^(\d{4})(-?)(?:(\d\d)\2(\d\d)|W(\d\d)\2([1-7])|(\d{3}))(?:[T ](\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)? ?(?:(Z|UTC)|([+\u2212-])(\d\d)(?::?([0-5]\d))?)?(?:\[[\w/+:=!-]+])*)?$/i;

export const DAY = 86_400_000;

/** `Date.UTC` would put a year below 100 into the 1900s. */
const midnightOf = (year: number, month: number, day: number): number =>
  new Date(0).setUTCFullYear(year, month - 1, day);

/** NaN for a day that its month or year lacks, which `Date` would carry into the next. */
function dayOf([year, month, day, week, weekday, ordinal]: readonly number[]): number {
  if (week) {
    // Week 1 holds the 4th of January, and a week belongs to the year of its Thursday.
    const fourth = midnightOf(year!, 1, 4);
    const monday = fourth + (7 * (week - 1) - ((new Date(fourth).getUTCDay() + 6) % 7)) * DAY;
    return new Date(monday + 3 * DAY).getUTCFullYear() === year
      ? monday + (weekday! - 1) * DAY
      : NaN;
  }
  const date = new Date(ordinal ? midnightOf(year!, 1, ordinal) : midnightOf(year!, month!, day!));
  const exists = ordinal ? date.getUTCFullYear() === year : date.getUTCMonth() + 1 === month;
  return exists ? +date : NaN;
}

/** The moment that a Date, or text in ISO 8601, stands for. Temporal and the libraries for dates give such text as their JSON. */
export function momentOf(value: unknown): Moment {
  if (isDate(value)) return [+value, false];
  const { toJSON } = Object(value) as { toJSON?: unknown };
  const text: unknown = typeof toJSON === 'function' ? toJSON.call(value) : value;
  const parts = typeof text === 'string' && iso8601.exec(text.trim());
  if (!parts) return [NaN, false];
  const [hour, minute, second] = parts.slice(8, 11).map((part = '0') => +part) as [
    number,
    number,
    number,
  ];
  const [fraction = '0', utc, sign, zoneHour = 0, zoneMinute = 0] = parts.slice(11);
  // A leap second stays in its minute.
  const clock = ((hour * 60 + minute) * 60 + Math.min(second, 59)) * 1000 + +`.${fraction}` * 1000;
  const offset = (sign === '+' ? 1 : -1) * (+zoneHour * 60 + +zoneMinute) * 60_000;
  const isClock = clock <= DAY && minute < 60 && second <= 60 && +zoneHour < 24;
  const day = dayOf([parts[1], ...parts.slice(3, 8)].map(Number));
  return [isClock ? day + clock - offset : NaN, !utc && !sign];
}
