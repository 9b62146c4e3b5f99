// A table's cells are text, and print as they were typed. This tells the filters that want a number
// or a date what a cell means.
import type { Helper } from '../../ir/expressions.js';
import type { DataRecord } from '../../node/data/record.js';
import { ambiguousValue } from '../../runtime/errors/catalogue.js';
import type { Span } from '../../runtime/errors/span.js';
import { momentOf } from '../../runtime/filters/dates.js';
import { numberIn } from '../../runtime/filters/numbers.js';
import { dateOrderOf, dateOrders, dateWith, monthNames, type DateOrder } from './spelt-dates.js';
import { decimalMarkOf, numberWith } from './spelt-numbers.js';

type Kind = 'number' | 'date';

/** For each filter, how many of its first arguments are values, and what kinds they may be. */
const operands: readonly (readonly [names: RegExp, count: number, kinds: readonly Kind[]])[] = [
  [/^(number|currency|odd|even)$/, 1, ['number']],
  [/^date$/, 1, ['date']],
  [/^(add|sub)$/, 2, ['number']],
  [/^(eq|ne|lt|le|gt|ge)$/, 2, ['number', 'date']],
];

/** JavaScript reads `1.250` as a fraction, and much of Europe as a whole number. */
const mayBeGrouped = (text: string): boolean => /^\D{0,6}[1-9]\d{0,2}\.\d{3}\D{0,3}$/.test(text);

const isPercentage = (value: unknown): value is string =>
  typeof value === 'string' && value.endsWith('%');

export class CellValues {
  readonly #mark: string | undefined;
  readonly #order: DateOrder | undefined;
  #months: ReadonlyMap<string, number> | undefined;
  /** The cells such as `1.250` whose table may group digits by dots: for good, and for one record. */
  readonly #dotted = new Set<unknown>();
  #current: DataRecord = {};

  constructor(private readonly locale: string | undefined) {
    this.#mark = locale && decimalMarkOf(locale);
    this.#order = locale === undefined ? undefined : dateOrderOf(locale);
  }

  /** Takes the records of a table that stays at hand. */
  addTable(records: readonly DataRecord[], delimiter: string | undefined): void {
    if (!this.#mayGroupByDots(delimiter)) return;
    for (const record of records)
      for (const cell of Object.values(record))
        if (mayBeGrouped(cell as string)) this.#dotted.add(cell);
  }

  /** Takes the record that is about to be rendered. */
  setRecord(record: DataRecord, delimiter: string | undefined): void {
    if (this.#mayGroupByDots(delimiter)) this.#current = record;
  }

  /** A filter of the library that gets each cell as JavaScript or ISO 8601 spells it. */
  readonly adapt = (name: string, filter: Helper): Helper => {
    const [, count, kinds] = operands.find(([names]) => names.test(name)) ?? [];
    if (!kinds) return filter;
    const apply = filter as (...args: unknown[]) => unknown;
    return (...args: unknown[]) => {
      let values = args.slice(0, count);
      // Two texts are equal only as texts.
      if (/eq|ne/.test(name) && values.every((value) => typeof value === 'string'))
        return apply(...args);
      if (kinds.length > 1 && values.every(isPercentage))
        values = values.map((value) => value.slice(0, -1));
      for (const kind of kinds) {
        const readings = values.map((value) => this.#readingsOf(value, kind));
        if (readings.some(({ length }) => length === 0)) continue;
        if (readings.some(({ length }) => length > 1))
          throw ambiguousValue(args.at(-1) as Span, name, kind);
        return apply(...readings.flat(), ...args.slice(count));
      }
      return apply(...args);
    };
  };

  #mayGroupByDots(delimiter: string | undefined): boolean {
    return delimiter !== undefined && (this.#mark ? this.#mark === ',' : delimiter === ';');
  }

  /** All that a value can mean. The locale settles a choice, and never overrules the only reading. */
  #readingsOf(value: unknown, kind: Kind): unknown[] {
    const isPlain =
      kind === 'number' ? numberIn(value) !== undefined : !Number.isNaN(momentOf(value)[0]);
    if (typeof value !== 'string') return isPlain ? [value] : [];
    if (kind === 'date') {
      if (isPlain) return [value];
      const months = (this.#months ??= monthNames(this.locale ? [this.locale, 'en'] : ['en']));
      return choices(dateOrders, this.#order, (order) => dateWith(order, value, months));
    }
    if (
      mayBeGrouped(value) &&
      !this.#dotted.has(value) &&
      !Object.values(this.#current).includes(value)
    )
      return choices(['.'], undefined, (mark) => numberWith(mark, value));
    if (isPlain && !mayBeGrouped(value)) return [value];
    return choices(['.', ','], this.#mark, (mark) => numberWith(mark, value));
  }
}

function choices<Way>(
  ways: readonly Way[],
  preferred: Way | undefined,
  read: (way: Way) => string | undefined,
): string[] {
  const settled = preferred === undefined ? undefined : read(preferred);
  return settled === undefined ? [...new Set(ways.flatMap((way) => read(way) ?? []))] : [settled];
}
