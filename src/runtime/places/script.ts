// A value in JavaScript or JSON within a page.
import type { Span } from '../errors/span.js';
import { json, unicodeEscape } from '../filters/json.js';
import { markupOf } from '../markup.js';
import { toText } from '../text.js';

const shortEscapes: Readonly<Record<string, string>> = {
  '\\': '\\\\',
  '/': '\\/',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

// All that means something in any kind of string or comment, or to the HTML around the script. So
// the text is harmless even if its place was misjudged.
const special = /[\0-\x1f"'`\\/*${<>&\]\u2028\u2029]/;
const everySpecial = /* @__PURE__ */ new RegExp(special, 'g');

/** The content of a string, in any quotes. It is valid in JSON too. */
export const escapeScript = (text: string): string =>
  special.test(text)
    ? text.replace(everySpecial, (found) => shortEscapes[found] ?? unicodeEscape(found))
    : text;

/** The same after a `<`, where even letters could end the script, as in `'</{{name}}>'`. */
export const escapeScriptWholly = (text: string): string => text.replace(/[^]/g, unicodeEscape);

/** JSON text as code. These characters can stand only in its strings. */
export const jsonInScript = (text: string): string =>
  text.replace(/['`$*<>&\u2028\u2029]|\/(?=\/)/g, unicodeEscape);

/** The same in JavaScript, where the plain key `__proto__` would set an object's prototype. */
export const jsonAsCode = (text: string): string =>
  jsonInScript(text).replace(/(?<=[{,])"__proto__":/g, '["__proto__"]:');

export const jsonValue = (value: unknown, at: Span): string =>
  jsonInScript(json(markupOf(value, at) ?? value, at));

/** A value of its own type, as far as a literal can say it. */
export function scriptValue(value: unknown, at: Span): string {
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : `${value}`;
  if (typeof value === 'bigint') return `${value}n`;
  return jsonAsCode(json(markupOf(value, at) ?? value, at));
}

/** In a string, markup is text like any other. */
export const markupOrText = (value: unknown, at: Span, strict?: boolean): string =>
  markupOf(value, at) ?? toText(value, at, strict);

/** For `{{n}}.toFixed()`, and for an object after `=>`. */
export const parenthesised = (code: string): string => `(${code})`;

/** For code that could merge with the token beside it, as in `a-{{b}}`. */
export const spaced = (code: string): string => ` ${code} `;
