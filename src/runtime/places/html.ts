// A value in a page: in its text, in an attribute, in a comment, or within a tag.
import { markupOf } from '../markup.js';
import type { Span } from '../errors/span.js';
import { json } from '../filters/json.js';
import { stringOf, toText } from '../text.js';
import { replaced, type OnMisfit } from './replaced.js';

// A parser turns a raw CR into LF, and drops a NUL or turns it into U+FFFD.
function referenceOf(code: number): string {
  switch (code) {
    case 38:
      return '&amp;';
    case 60:
      return '&lt;';
    case 62:
      return '&gt;';
    case 34:
      return '&quot;';
    case 39:
      return '&#39;';
    case 10:
      return '&#10;';
    case 13:
      return '&#13;';
    default:
      return '&#65533;';
  }
}

const isSpecialInText = (code: number): boolean =>
  code === 38 || code === 60 || code === 62 || code === 13 || code === 0;

const isSpecialInAttribute = (code: number): boolean =>
  code === 34 || code === 39 || code === 10 || isSpecialInText(code);

// Calling a regular expression costs as much as reading this many characters.
const LONGEST_LOOPED = 10;

function escapeFrom(first: number, text: string, isAttribute: boolean): string {
  let out = '';
  let copied = 0;
  for (let index = first; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 62 || !(isAttribute ? isSpecialInAttribute(code) : isSpecialInText(code))) continue;
    out += index === copied ? referenceOf(code) : text.slice(copied, index) + referenceOf(code);
    copied = index + 1;
  }
  return copied === 0 ? text : out + text.slice(copied);
}

const specialInText = /[&<>\r\0]/g;

export function escapeText(text: string): string {
  if (text.length <= LONGEST_LOOPED) return escapeFrom(0, text, false);
  specialInText.lastIndex = 0;
  return specialInText.test(text) ? escapeFrom(specialInText.lastIndex - 1, text, false) : text;
}

const specialInAttribute = /[&<>"'\n\r\0]/g;

/** A newline is escaped too, so that indenting a partial does not change the value. */
export function escapeAttribute(text: string): string {
  if (text.length <= LONGEST_LOOPED) return escapeFrom(0, text, true);
  specialInAttribute.lastIndex = 0;
  return specialInAttribute.test(text)
    ? escapeFrom(specialInAttribute.lastIndex - 1, text, true)
    : text;
}

/** Markup where only text can stand. Its character references stay as they are. */
export const markupAsText = (markup: string): string =>
  markup.replace(/[<>"'\n\r\0]/g, escapeAttribute);

export const htmlText = (value: unknown, at: Span, strict?: boolean): string =>
  markupOf(value, at) ?? escapeText(toText(value, at, strict));

export function attributeText(value: unknown, at: Span, strict?: boolean): string {
  const markup = markupOf(value, at);
  return markup === undefined ? escapeAttribute(toText(value, at, strict)) : markupAsText(markup);
}

/** In a `data-` attribute, an object that has no text of its own is JSON, as scripts expect. */
export const dataValue = (value: unknown, at: Span): unknown =>
  typeof value === 'object' && isStructure(value, at) ? json(value, at) : value;

function isStructure(value: unknown, at: Span): boolean {
  const lacksText = (each: unknown): boolean =>
    typeof each === 'object' &&
    each !== null &&
    (typeof each.toString !== 'function' || /^\[object \w+]$/.test(stringOf(each, at)));
  return Array.isArray(value)
    ? value.some((item) => Array.isArray(item) || lacksText(item))
    : markupOf(value, at) === undefined && lacksText(value);
}

/**
 * In a script that is only a block of text, which has no escapes. Only what could end it is changed.
 * With `mayGoOn`, what follows could complete a marker that the value begins.
 */
export function blockText(text: string, mayGoOn: boolean, ...onMisfit: OnMisfit): string {
  const markers = mayGoOn ? /<(?=\/script|!--|(\/s?c?r?i?p?|!-?)?$)/gi : /<(?=\/script|!--)/gi;
  const safe = text.replace(markers, '<\\');
  return safe === text ? text : replaced(safe, 'text without </script or <!--', ...onMisfit);
}

/** The section is closed around what would end it where a browser reads it as a comment. */
export const cdataText = (text: string): string =>
  text.replace(
    /[<>\r\0]+|\]$/g,
    (found) => `]]>${found === ']' ? '&#93;' : escapeText(found)}<![CDATA[`,
  );

/** A parser drops one newline at the start of `<pre>` or `<textarea>`. */
export const keepFirstNewline = (html: string): string =>
  /^(\n|&#10;)/.test(html) ? '&#10;' + html : html;

/** The whole value of an attribute that the template left unquoted. */
export const quoteAttribute = (html: string): string => `"${html.replaceAll('"', '&quot;')}"`;

/** A comment has no references, so little is changed: only what could end it, with the text around. */
export const commentText = (text: string): string =>
  text.replace(/[<>]|-(?=!?$)/g, (found) => `&#${found.charCodeAt(0)};`);

export const headingLevel = (text: string, ...onMisfit: OnMisfit): string =>
  /^[1-6]$/.test(text) ? text : replaced('6', 'a digit from 1 to 6', ...onMisfit);
