// A table's cells are text, and print as they were typed. This tells conditions, and the filters that
// want a number or a date, what a cell means.
import { call, type Helper } from '../../ir/expressions.js';
import { withSpan } from '../../ir/leaves.js';
import type { Body } from '../../ir/nodes.js';
import type { Program, LinkedTemplate } from '../../ir/program.js';
import { childrenOf, withBodies } from '../../ir/walk.js';
import type { DataRecord } from '../../node/data/record.js';
import { ambiguousValue } from '../../runtime/errors/catalogue.js';
import type { Span } from '../../runtime/errors/span.js';
import { momentOf } from '../../runtime/filters/dates.js';
import { formatNumberWith } from '../../runtime/filters/intl.js';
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

/** What follows the digits, as in `12.5%` and `90 kg`. */
const unitOf = (value: unknown): string | undefined =>
  typeof value === 'string' ? /(?<=\d\s?)[^\d\s]{1,10}$/.exec(value)?.[0] : undefined;

/** As spreadsheets in several languages write it, and as programs do. */
const spellsFalse = /^\s*(FALSE|False|false|FALSCH|FAUX|FALSO|ONWAAR)\s*$/;
const spellsTrue = /^\s*(TRUE|True|true|WAHR|VRAI|VERDADERO|VERO|WAAR)\s*$/;

const asBoolean = (value: unknown): unknown =>
  typeof value === 'string' && (spellsTrue.test(value) || spellsFalse.test(value))
    ? spellsTrue.test(value)
    : value;

export class CellValues {
  readonly #mark: string | undefined;
  readonly #order: DateOrder | undefined;
  #months: ReadonlyMap<string, number> | undefined;
  /** The cells such as `1.250` whose table may group digits by dots: for good, and for one record. */
  readonly #dotted = new Set<unknown>();
  #current: DataRecord = {};
  /** The ways in which the tables have spelt false. The same text from other data stays text. */
  readonly #falses = new Set<unknown>();

  constructor(private readonly locale: string | undefined) {
    this.#mark = locale && decimalMarkOf(locale);
    this.#order = locale === undefined ? undefined : dateOrderOf(locale);
  }

  /** Takes the records of a table that stays at hand. */
  addTable(records: readonly DataRecord[], delimiter: string | undefined): void {
    for (const record of records) this.#noteFalses(record);
    if (!this.#mayGroupByDots(delimiter)) return;
    for (const record of records)
      for (const cell of Object.values(record))
        if (mayBeGrouped(cell as string)) this.#dotted.add(cell);
  }

  /** Takes the record that is about to be rendered. */
  setRecord(record: DataRecord, delimiter: string | undefined): void {
    if (delimiter !== undefined) this.#noteFalses(record);
    if (this.#mayGroupByDots(delimiter)) this.#current = record;
  }

  #noteFalses(record: DataRecord): void {
    for (const name in record) {
      const cell = record[name] as string;
      if (cell.length <= 10 && spellsFalse.test(cell)) this.#falses.add(cell);
    }
  }

  readonly #asTest = (value: unknown): unknown => (this.#falses.has(value) ? false : value);

  /** A program whose blocks take a cell such as `FALSE` for false. */
  readonly adaptProgram = ({ main, partials }: Program): Program => {
    const adapted = (body: Body): Body =>
      body.map((given) => {
        if (childrenOf(given).length === 0) return given;
        const node = withBodies(withSpan(given, given.span), adapted);
        const isTest = node.type === 'condition' || node.type === 'section';
        return isTest ? { ...node, value: call(this.#asTest, node.value) } : node;
      });
    const ofUnit = (template: LinkedTemplate): LinkedTemplate => ({
      ...template,
      body: adapted(template.body),
    });
    return {
      main: ofUnit(main),
      partials: new Map(Array.from(partials, ([source, template]) => [source, ofUnit(template)])),
    };
  };

  /** A filter of the library that gets each cell as JavaScript or ISO 8601 spells it. */
  readonly adapt = (name: string, filter: Helper): Helper => {
    const [, count, kinds] = operands.find(([names]) => names.test(name)) ?? [];
    const apply = filter as (...args: unknown[]) => unknown;
    if (/^(and|or|not)$/.test(name))
      return (...args: unknown[]) => apply(...args.map(this.#asTest));
    if (!kinds) return filter;
    return (...args: unknown[]) => {
      let values = args.slice(0, count);
      // Two texts are equal only as texts.
      if (/eq|ne/.test(name) && values.every((value) => typeof value === 'string'))
        return apply(...args);
      if (/eq|ne/.test(name) && values.some((value) => typeof value === 'boolean'))
        return apply(...values.map(asBoolean), ...args.slice(count));
      const unit = unitOf(values[0]);
      const isPercentage = name === 'number' && unit === '%';
      const bare = (value: unknown): string => (value as string).slice(0, -unit!.length);
      const hasUnit = (value: unknown): boolean =>
        unitOf(value) === unit && this.#readingsOf(bare(value), 'number').length > 0;
      const isOfUnit = !!unit && (isPercentage || kinds.length > 1) && values.every(hasUnit);
      if (isOfUnit) values = values.map(bare);
      for (const kind of kinds) {
        const readings = values.map((value) => this.#readingsOf(value, kind));
        if (readings.some(({ length }) => length === 0)) continue;
        if (readings.some(({ length }) => length > 1))
          throw ambiguousValue(args.at(-1) as Span, name, kind);
        if (isPercentage && isOfUnit) return asPercentage(readings[0]![0] as string, args);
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

/** `args` are those of `number`, with or without `Intl`'s options. */
function asPercentage(digits: string, args: readonly unknown[]): string {
  const [locale, at] = args.slice(-2) as [string, Span];
  const given = args.length > 3 ? (args[1] as object) : {};
  const setsDigits = Object.keys(given).some((key) => key.endsWith('Digits'));
  const options = { style: 'percent', ...(!setsDigits && { maximumFractionDigits: 3 }), ...given };
  return formatNumberWith(`${digits.trim()}e-2`, options, locale, at);
}

function choices<Way>(
  ways: readonly Way[],
  preferred: Way | undefined,
  read: (way: Way) => string | undefined,
): string[] {
  const settled = preferred === undefined ? undefined : read(preferred);
  return settled === undefined ? [...new Set(ways.flatMap((way) => read(way) ?? []))] : [settled];
}
