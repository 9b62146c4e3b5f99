import { invalidValue } from '../errors/catalogue.js';
import { escapeXml } from '../escape.js';
import { formEncode } from './encode.js';
import { json, unicodeEscape } from './json.js';
import type { Span } from '../errors/span.js';
import { toText } from '../text.js';

// JSON allows these in a string, but YAML or TOML does not, or reads them as a line end.
const unportable = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

export const portableJson = (value: unknown, at: Span): string =>
  json(value, at).replace(unportable, unicodeEscape);

/** The inside of a JSON string. */
export const jsonText = (text: string): string =>
  JSON.stringify(text).slice(1, -1).replace(unportable, unicodeEscape);

/** One word of a POSIX shell, in quotes. */
export function shellWord(value: unknown, at: Span): string {
  const text = toText(value, at, true);
  if (text.includes('\0')) throw invalidValue(at, 'shell', 'text without a NUL');
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** One part of a URL. Only the characters that RFC 3986 leaves unreserved stay. */
export const urlPart = (value: unknown, at: Span): string =>
  formEncode(toText(value, at, true)).replace(/\+|%7E/g, (found) => (found === '+' ? '%20' : '~'));

export function xmlText(text: string, at: Span): string {
  // No entity can stand for these.
  if (/[^\t\n\r -\ufffd]/.test(text))
    throw invalidValue(at, 'xml', 'text without control characters');
  // A parser reads a CR as LF, and in an attribute it reads all three as spaces.
  return escapeXml(text).replace(/[\t\n\r]/g, (found) => `&#${found.charCodeAt(0)};`);
}
