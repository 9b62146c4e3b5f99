// Each of these writes at a position, and gives the position after. Positions count bytes.
import { bytes, chunk, drain, FULL, native, units } from './chunk.js';
import { LONGEST_VECTORISED, putVectorised16, putVectorised8, tableOf } from './vectors.js';

/** How to escape in passing. */
export interface Escaping {
  /** For each ASCII code, 1 if it has an entity. */
  readonly marks: Uint8Array;
  readonly entities: readonly string[];
  readonly escape: (text: string) => string;
  /** Whether it leaves all but ASCII alone. */
  readonly isAsciiOnly: boolean;
  /** For escaping by vectors. It is made when the first long text comes. */
  table: number | undefined;
}

/** `escape` must treat each character by itself. */
export function escaping(escape: (text: string) => string): Escaping {
  const entities = Array.from({ length: 128 }, (_, code) => escape(String.fromCharCode(code)));
  const marks = Uint8Array.from(entities, ({ length }) => +(length > 1));
  return {
    marks,
    entities,
    escape,
    isAsciiOnly: escape('é\u2028') === 'é\u2028',
    table: undefined,
  };
}

// Past this, a regular expression and a native copy beat a loop.
const LONGEST_LOOPED = 48;

// Past this, vectors do.
const LONGEST_LOOPED_ESCAPED = 32;

const LONGEST_SLICE = FULL / 4;

export function put16(text: string, at: number): number {
  const { length } = text;
  if (length > LONGEST_LOOPED || at > FULL) return putLong(text, at, true);
  const start = at >> 1;
  for (let index = 0; index < length; index++) units[start + index] = text.charCodeAt(index);
  return at + length * 2;
}

export function putEscaped16(text: string, at: number, how: Escaping): number {
  const { length } = text;
  if (length > LONGEST_LOOPED_ESCAPED || at > FULL) return putLongEscaped16(text, at, how);
  const { marks } = how;
  let end = at >> 1;
  // V8 makes a much faster loop where nothing else is in it.
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code > 127 || marks[code] !== 0) return putRest16(text, index, end, how);
    units[end++] = code;
  }
  return end * 2;
}

/** Here `at` counts units. */
function putRest16(text: string, from: number, at: number, how: Escaping): number {
  let end = at;
  for (let index = from; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 127 ? how.isAsciiOnly : how.marks[code] === 0) units[end++] = code;
    else if (code > 127) return put16(how.escape(text.slice(index)), end * 2);
    else end = put16(how.entities[code]!, end * 2) >> 1;
  }
  return end * 2;
}

export function put8(text: string, at: number): number {
  const { length } = text;
  if (length > LONGEST_LOOPED || at > FULL) return putLong(text, at, false);
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code > 127) return putBeyondAscii(text, index, at + index);
    bytes[at + index] = code;
  }
  return at + length;
}

export function putEscaped8(text: string, at: number, how: Escaping): number {
  const { length } = text;
  if (length > LONGEST_LOOPED_ESCAPED || at > FULL) return putLongEscaped8(text, at, how);
  const { marks } = how;
  let end = at;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code > 127 || marks[code] !== 0) return putRest8(text, index, end, how);
    bytes[end++] = code;
  }
  return end;
}

function putRest8(text: string, from: number, at: number, how: Escaping): number {
  let end = at;
  for (let index = from; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 127) return putBeyondAscii(how.escape(text.slice(index)), 0, end);
    if (how.marks[code] === 0) bytes[end++] = code;
    else end = put8(how.entities[code]!, end);
  }
  return end;
}

/** The table to escape a text by vectors with, or 0. */
const tableFor = (text: string, at: number, how: Escaping): number =>
  at > FULL || text.length > LONGEST_VECTORISED || !how.isAsciiOnly
    ? 0
    : (how.table ??= tableOf(how.entities));

function putLongEscaped16(text: string, at: number, how: Escaping): number {
  const table = tableFor(text, at, how);
  return table ? putVectorised16(text, at, table) : putLong(how.escape(text), at, true);
}

const isSurrogate = (code: number): boolean => (code & 0xf800) === 0xd800;

function putLongEscaped8(text: string, at: number, how: Escaping): number {
  // Half of a surrogate pair at either end may have its other half in the next piece.
  const isWhole =
    !isSurrogate(text.charCodeAt(0)) && !isSurrogate(text.charCodeAt(text.length - 1));
  const table = isWhole && tableFor(text, at, how);
  return table ? putVectorised8(text, at, table) : putLong(how.escape(text), at, false);
}

function putBeyondAscii(text: string, from: number, at: number): number {
  let end = at;
  for (let index = from; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x80) {
      bytes[end++] = code;
      continue;
    }
    if (code >= 0xd800 && code < 0xe000) return putLong(text.slice(index), end, false);
    if (code < 0x800) {
      bytes[end++] = 0xc0 | (code >> 6);
    } else {
      bytes[end++] = 0xe0 | (code >> 12);
      bytes[end++] = 0x80 | ((code >> 6) & 63);
    }
    bytes[end++] = 0x80 | (code & 63);
  }
  return end;
}

function putLong(text: string, at: number, isWide: boolean): number {
  if (text.length > LONGEST_LOOPED) chunk.bulk += text.length;
  let end = at;
  for (let start = 0; start < text.length; start += LONGEST_SLICE) {
    if (end > FULL) end = drain(end);
    const slice = text.length > LONGEST_SLICE ? text.slice(start, start + LONGEST_SLICE) : text;
    end = isWide ? end + native!.ucs2Write(slice, end, slice.length * 2) : putUtf8(slice, end);
  }
  return end;
}

/** The halves of a surrogate pair may come in two pieces, and are still one character. */
function putUtf8(text: string, at: number): number {
  const joins = at === chunk.highEnd && (text.charCodeAt(0) & 0xfc00) === 0xdc00;
  const [whole, start] = joins ? [String.fromCharCode(chunk.high) + text, at - 3] : [text, at];
  const end = start + native!.utf8Write(whole, start, whole.length * 3);
  chunk.high = text.charCodeAt(text.length - 1);
  chunk.highEnd = (chunk.high & 0xfc00) === 0xd800 ? end : -1;
  return end;
}

const isSmall = (value: number): boolean => (value | 0) === value && value >= 0 && value < 1e6;

const digitsOf = (value: number): number =>
  value < 1000
    ? value < 10
      ? 1
      : value < 100
        ? 2
        : 3
    : value < 10_000
      ? 4
      : value < 100_000
        ? 5
        : 6;

export function putNumber8(value: number, at: number): number {
  if (!isSmall(value) || at > FULL) return put8('' + value, at);
  const end = at + digitsOf(value);
  for (let index = end, rest = value | 0; index > at; rest = (rest / 10) | 0)
    bytes[--index] = 48 + (rest % 10);
  return end;
}

export function putNumber16(value: number, at: number): number {
  if (!isSmall(value) || at > FULL) return put16('' + value, at);
  const start = at >> 1;
  const end = start + digitsOf(value);
  for (let index = end, rest = value | 0; index > start; rest = (rest / 10) | 0)
    units[--index] = 48 + (rest % 10);
  return end * 2;
}

/** Fixed text, to be copied on each render. It must hold no lone surrogate. */
export function encoded(text: string, isWide: boolean): Uint8Array {
  if (!isWide) return new TextEncoder().encode(text);
  return new Uint8Array(
    Uint16Array.from({ length: text.length }, (_, index) => text.charCodeAt(index)).buffer,
  );
}

export function putEncoded(text: Uint8Array, at: number): number {
  const start = at > FULL ? drain(at) : at;
  bytes.set(text, start);
  return start + text.length;
}

/** A part gives a position if it wrote its text itself, and otherwise that text. */
export const putResult8 = (result: string | number, at: number): number =>
  typeof result === 'number' ? result : put8(result, at);

export const putResult16 = (result: string | number, at: number): number =>
  typeof result === 'number' ? result : put16(result, at);
