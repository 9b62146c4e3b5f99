// A value in CSS.
import { replaced, type OnMisfit } from './replaced.js';
import { inertUrl, isBlocked } from './url.js';

// The space ends the escape, and is no part of the text.
const cssEscape = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `;

/** The content of a string, in either quotes. */
export const escapeStyle = (text: string): string =>
  text.replace(/[\0-\x1f\x7f"'\\(){};<>&*\]]/g, cssEscape);

/** The content of `url()`, quoted or not. */
export const escapeStyleUrl = (text: string): string =>
  /^data:[\w/.+=;-]*,[\w+/=]*$/.test(text)
    ? text
    : text.replace(/[\0- \x7f"'\\(){};<>&*\]]/g, cssEscape);

/** The same, for a value that may be the start of the address. */
export const styleUrl = (text: string, ...onMisfit: OnMisfit): string =>
  isBlocked(text, true) ? inertUrl(...onMisfit) : escapeStyleUrl(text);

/** In a comment, or after a `<`. */
export const escapeStyleWholly = (text: string): string =>
  text.replace(/[\0-\x7f]/g, (found) => (/[\d .,]/.test(found) ? found : cssEscape(found)));

// None of these loads anything.
const functions =
  /^(-webkit-|-moz-)?(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark|calc|min|max|clamp|round|abs|sign|mod|rem|pow|sqrt|a?(sin|cos|tan)|minmax|repeat|fit-content|var|env|counters?|format|local|(repeating-)?(linear|radial|conic)-gradient|(translate|scale|rotate|skew|matrix)([xyz]|3d)?|perspective|cubic-bezier|steps|linear|blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia|inset|circle|ellipse|polygon|rect|xywh|path)$/i;

// No token holds a `<` or a backslash.
const address =
  /url\(\s*(?:"([^\0-\x1f"\\<]*)"|'([^\0-\x1f'\\<]*)'|([^\0- "'\\<()[\]{}*]*))\s*\)/iy;

// A string; a word, which may open a function; the names of grid lines; or punctuation.
const token =
  /"[^\0-\x1f"\\<]*"|'[^\0-\x1f'\\<]*'|([\w\u0080-\uffff-]*)\(|[\w\u0080-\uffff-]+|\[[\w -]*\]|!\s*important\b|[\t\n\r #%.,+)]|(?<=[\w%)"' ])[*/](?=[\w ("'.+-])/iy;

// These two run code in old browsers.
const property = /[\s;]*(?!behavior|-m\w+-b(inding|ehavior))[\w\u0080-\uffff-]+\s*:/iy;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** Where a harmless value that starts at an index ends: at a `;`, or with the text. Or else -1. */
function endOfValue(text: string, start: number): number {
  let [index, depth] = [start, 0];
  while (index < text.length && text[index] !== ';') {
    const url = matchAt(address, text, index);
    if (url && isBlocked(url[1] ?? url[2] ?? url[3]!, true)) return -1;
    const [found, name] = url ? [url[0]] : (matchAt(token, text, index) ?? []);
    if (found === undefined || (found === ')' && --depth < 0)) return -1;
    // A bare bracket could follow another value's `url`.
    if (name !== undefined && !functions.test(name) && !(name === '' && depth > 0)) return -1;
    depth += +(name !== undefined);
    index += found.length;
  }
  return depth === 0 ? index : -1;
}

function areDeclarations(text: string): boolean {
  let index = 0;
  for (let name; index >= 0 && (name = matchAt(property, text, index));)
    index = endOfValue(text, index + name[0].length);
  return index >= 0 && /^[\s;]*$/.test(text.slice(index));
}

// These can stand only in a string or an address. In SVG, a style's text is markup too.
const withoutMarkup = (css: string, isMarkup: boolean): string =>
  css.replace(isMarkup ? /[>&]/g : />/g, cssEscape);

/** One value. Where a declaration may start, it may be any number of those instead. */
export function harmlessStyle(
  text: string,
  mayDeclare: boolean,
  isMarkup: boolean,
  ...onMisfit: OnMisfit
): string {
  if (endOfValue(text, 0) === text.length || (mayDeclare && areDeclarations(text)))
    return withoutMarkup(text, isMarkup);
  return replaced(
    'invalid',
    mayDeclare ? 'harmless CSS declarations' : 'one CSS value',
    ...onMisfit,
  );
}
