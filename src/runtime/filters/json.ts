import { invalidValue } from '../errors/catalogue.js';
import { keysInOrder } from '../data/key-order.js';
import { checkContent } from '../data/promises.js';
import type { Span } from '../errors/span.js';

/** Compact JSON that is safe inside a script element. */
export function json(value: unknown, at: Span): string {
  return (serialise(value, [], at) ?? 'null').replace(/[<\u2028\u2029]/g, unicodeEscape);
}

export const unicodeEscape = (unit: string): string =>
  '\\u' + unit.charCodeAt(0).toString(16).padStart(4, '0');

const jsonNumber = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

// JSON.stringify refuses a BigInt, and drops the spelling of a number from a data file.
function serialise(input: unknown, parents: unknown[], at: Span): string | undefined {
  const { toJSON } = Object(input) as { toJSON?: unknown };
  const value: unknown = typeof toJSON === 'function' ? toJSON.call(input) : input;
  if (typeof value === 'bigint') return String(value);
  if (value instanceof Number) {
    return jsonNumber.test(String(value)) ? String(value) : serialise(value.valueOf(), parents, at);
  }
  const isBoxed = value instanceof String || value instanceof Boolean;
  if (typeof value !== 'object' || value === null || isBoxed) return JSON.stringify(value);
  checkContent(value, at);
  if (parents.includes(value)) throw invalidValue(at, 'json', 'data without cycles');
  const inner = (item: unknown): string | undefined => serialise(item, [...parents, value], at);
  if (Array.isArray(value)) return `[${Array.from(value, (item) => inner(item) ?? 'null').join()}]`;
  const members = keysInOrder(value).flatMap((key) => {
    const text = inner((value as Record<string, unknown>)[key]);
    return text === undefined ? [] : `${JSON.stringify(key)}:${text}`;
  });
  return `{${members.join()}}`;
}
