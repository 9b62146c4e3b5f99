// Filters that write source code.
import { invalidValue } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';

// `padEnd` builds its padding anew each time, and `toString(16)` is a call out of optimised code.
const spaces = /* @__PURE__ */ Array.from({ length: 64 }, (_, count) => ' '.repeat(count));
const hexDigits = /* @__PURE__ */ Array.from({ length: 256 }, (_, byte) =>
  byte.toString(16).toUpperCase(),
);

/** Pads to `width` code points: on the right, or on the left if `width` is negative. */
export function pad(text: string, width: number): string {
  let lacking = Math.abs(width);
  for (let index = 0; index < text.length && lacking > 0; lacking--) {
    index += text.codePointAt(index)! > 0xffff ? 2 : 1;
  }
  const padding = spaces[lacking] ?? ' '.repeat(lacking);
  return width < 0 ? padding + text : text + padding;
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
    let digits = '';
    let rest = value;
    for (; rest > 255; rest >>>= 8)
      digits = ((rest & 255) < 16 ? '0' : '') + hexDigits[rest & 255]! + digits;
    return '0x' + hexDigits[rest]! + digits;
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
