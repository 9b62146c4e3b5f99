// Filters that write source code.
import { invalidValue } from '../catalogue.js';
import type { Span } from '../span.js';

const surrogatePairs = /[\ud800-\udbff][\udc00-\udfff]/g;

/** Pads to `width` code points: on the right, or on the left if `width` is negative. */
export function pad(text: string, width: number): string {
  const units = Math.abs(width) + (text.match(surrogatePairs)?.length ?? 0);
  return width < 0 ? text.padStart(units) : text.padEnd(units);
}

export function prefix(text: string, before: string): string {
  return before + text;
}

export function suffix(text: string, after: string): string {
  return text + after;
}

export function escapeNewlines(text: string): string {
  return text.replaceAll('\n', '\\n');
}

const cSpecial = /[\\"\n\r\t]/;
const cEscapes: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

export function escapeString(text: string): string {
  if (!cSpecial.test(text)) return text;
  return text.replace(/[\\"\n\r\t]/g, (found) => cEscapes[found] ?? '\\' + found);
}

export function wrapString(value: unknown): unknown {
  return typeof value === 'string' ? '"' + value + '"' : value;
}

export function cBoolean(value: unknown): unknown {
  return value === true ? 'true' : value === false ? 'false' : value;
}

export function hex(value: unknown, at: Span): string {
  if (typeof value === 'number' && value >>> 0 === value) {
    return '0x' + value.toString(16).toUpperCase();
  }
  const integer = toInteger(value);
  if (integer === undefined) throw invalidValue(at, 'hex', 'integers');
  return (
    (integer < 0 ? '-' : '') + '0x' + (integer < 0 ? -integer : integer).toString(16).toUpperCase()
  );
}

function toInteger(value: unknown): bigint | undefined {
  // Data files box a number that is spelt in a way of its own, such as 0x1f.
  const plain: unknown = value instanceof Number ? value.valueOf() : value;
  return typeof plain === 'bigint' || Number.isInteger(plain) ? BigInt(plain as number) : undefined;
}
