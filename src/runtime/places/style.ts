// A value in CSS.
import { replaced, type OnMisfit } from './replaced.js';
import { inertUrl, isBlocked } from './url.js';

// The space ends the escape, and is no part of the text.
const cssEscape = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `;

/** The content of a string, in either quotes. */
export const escapeStyle = (text: string): string =>
  text.replace(/[\0-\x1f\x7f"'\\(){};<>&*\]]/g, cssEscape);

/** The content of `url()`, quoted or not. */
export const styleUrl = (text: string, ...onMisfit: OnMisfit): string =>
  isBlocked(text, true)
    ? inertUrl(...onMisfit)
    : text.replace(/[\0- \x7f"'\\(){};<>&*\]]/g, cssEscape);

/** In a comment, or after a `<`. */
export const escapeStyleWholly = (text: string): string =>
  text.replace(/[\0-\x7f]/g, (found) => (/[\d .,]/.test(found) ? found : cssEscape(found)));

// None of these loads anything.
const functions =
  /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark|calc|min|max|clamp|round|minmax|repeat|fit-content|var|env|(repeating-)?(linear|radial|conic)-gradient|(translate|scale|rotate|skew|matrix)([xyz]|3d)?|perspective|cubic-bezier|steps|blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia|inset|circle|ellipse|polygon|rect)$/i;

// A quoted name, as of a font; a word, which may open a function; or punctuation.
const token =
  /"[^\0-\x1f"'\\(){};:<>&*/]*"|'[^\0-\x1f"'\\(){};:<>&*/]*'|([\w\u0080-\uffff-]*)\(|[\w\u0080-\uffff-]+|[ #%.,+)]|(?<=[\w%) ])[*/](?=[\w (.+-])/y;

function isOneValue(text: string): boolean {
  let depth = 0;
  for (token.lastIndex = 0; token.lastIndex < text.length;) {
    const [found, name] = token.exec(text) ?? [];
    if (found === undefined || (found === ')' && --depth < 0)) return false;
    if (name === undefined) continue;
    // A bare bracket could follow another value's `url`.
    if (!(functions.test(name) || (name === '' && depth > 0))) return false;
    depth++;
  }
  return depth === 0;
}

export const styleValue = (text: string, ...onMisfit: OnMisfit): string =>
  isOneValue(text) ? text : replaced('invalid', 'one CSS value', ...onMisfit);
