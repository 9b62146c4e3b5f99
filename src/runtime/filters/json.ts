import { checkRoom, itemsWithinRoom } from '../meter.js';
import { changedValue, invalidValue } from '../errors/catalogue.js';
import { isIterable } from '../data/iterables.js';
import { keysInOrder } from '../data/key-order.js';
import { checkContent } from '../data/promises.js';
import { tagOf } from '../data/tag.js';
import type { Span } from '../errors/span.js';
import { warnOnce } from '../errors/warnings.js';

/** How a language like JSON writes data on one line. */
export interface Notation {
  readonly colon: string;
  readonly comma: string;
  readonly text: (text: string, at: Span) => string;
  readonly key: (text: string, at: Span) => string;
  /** Takes a number as JSON spells it, or else `NaN` or an infinity. */
  readonly number: (spelling: string, at: Span) => string;
  /** Takes a number as a data file spelt it, and gives that back if it can be printed so. */
  readonly typed?: (spelling: string, at: Span) => string | undefined;
  readonly nothing: (at: Span) => string;
}

export const jsonNumber = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

/** For a notation whose numbers match a pattern. Any other is respelt, which may lose a meaning: `0644` is a mode. */
export const typedIfMatching =
  (pattern: RegExp, format: string): NonNullable<Notation['typed']> =>
  (spelling, at) => {
    if (pattern.test(spelling)) return spelling;
    const reason = `${format} cannot spell a number as the data file does, so it was respelt. To keep it as it is, quote it there, or put a plain tag in quotes.`;
    warnOnce(at, () => changedValue(at, reason));
    return undefined;
  };

const quoted = (text: string): string => JSON.stringify(text);

const compact: Notation = {
  colon: ':',
  comma: ',',
  text: quoted,
  key: quoted,
  number: (spelling) => (/\d/.test(spelling) ? spelling : 'null'),
  nothing: () => 'null',
  typed: /* @__PURE__ */ typedIfMatching(jsonNumber, 'JSON'),
};

export const serialised = (value: unknown, notation: Notation, at: Span): string =>
  serialise(value, { at, notation, parents: new Set(), length: 0 }) ?? notation.nothing(at);

/** Compact JSON that is safe inside a script element. */
export const json = (value: unknown, at: Span): string =>
  serialised(value, compact, at).replace(/[<\u2028\u2029]/g, unicodeEscape);

export const unicodeEscape = (unit: string): string =>
  '\\u' + unit.charCodeAt(0).toString(16).padStart(4, '0');

interface Progress {
  readonly at: Span;
  readonly notation: Notation;
  readonly parents: Set<object>;
  /** Characters so far. Objects that share their members can make a text of any length. */
  length: number;
}

function counted(text: string | undefined, progress: Progress): string | undefined {
  checkRoom((progress.length += (text?.length ?? 0) + 1), progress.at);
  return text;
}

// JSON.stringify refuses a BigInt, drops the spelling of a number from a data file, and prints `{}`
// for a Map or a Set.
function serialise(input: unknown, progress: Progress): string | undefined {
  const { toJSON } = Object(input) as { toJSON?: unknown };
  const value: unknown = typeof toJSON === 'function' ? toJSON.call(input) : input;
  const { at, parents, notation } = progress;
  if (typeof value === 'bigint' || typeof value === 'number')
    return counted(notation.number(`${value}`, at), progress);
  if (value instanceof Number) {
    const spelling = String(value);
    const typed = spelling === `${value.valueOf()}` ? undefined : notation.typed?.(spelling, at);
    if (typed !== undefined) return counted(typed, progress);
    return jsonNumber.test(spelling)
      ? counted(notation.number(spelling, at), progress)
      : serialise(value.valueOf(), progress);
  }
  if (typeof value === 'string' || value instanceof String)
    return counted(notation.text(String(value), at), progress);
  if (value === null) return counted(notation.nothing(at), progress);
  if (typeof value !== 'object' || value instanceof Boolean)
    return counted(JSON.stringify(value), progress);

  if (parents.has(value)) throw invalidValue(at, 'json', 'data without cycles');
  counted('', progress);
  parents.add(value);
  const { items, entries } = contentOf(value, at);
  const members =
    items?.map((item) => serialise(item, progress) ?? notation.nothing(at)) ??
    entries!.flatMap(([key, item]) => {
      const text = serialise(item, progress);
      return text === undefined
        ? []
        : counted(notation.key(key, at), progress)! + notation.colon + text;
    });
  parents.delete(value);
  return items ? `[${members.join(notation.comma)}]` : `{${members.join(notation.comma)}}`;
}

type Entry = readonly [key: string, value: unknown];

function contentOf(value: object, at: Span): { items?: unknown[]; entries?: Entry[] } {
  if (Array.isArray(value)) return { items: Array.from(value) };
  checkContent(value, at);
  const tag = tagOf(value);
  if (tag === 'Map') return { entries: entriesOfMap(value as Map<unknown, unknown>, at) };
  const keys = keysInOrder(value);
  if (isIterable(value) && (tag === 'Set' || keys.length === 0))
    return { items: itemsWithinRoom(value, at) };
  // A RegExp, an Error or a WeakMap keeps its content out of sight.
  if (keys.length === 0 && tag !== 'Object' && tag !== 'Module')
    throw invalidValue(at, 'json', 'objects whose content it can read');
  return { entries: keys.map((key) => [key, (value as Record<string, unknown>)[key]]) };
}

function entriesOfMap(map: ReadonlyMap<unknown, unknown>, at: Span): Entry[] {
  const entries = [...map].flatMap(([key, value]): Entry[] =>
    Object(key) === key ? [] : [[String(key), value]],
  );
  if (new Map(entries).size === map.size) return entries;
  throw invalidValue(at, 'json', 'Maps whose keys are distinct texts or numbers');
}
