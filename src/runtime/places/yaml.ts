// A value in YAML, such that readers of versions 1.1 and 1.2 agree on it.
import type { Span } from '../errors/span.js';
import { unicodeEscape, type Notation } from '../filters/json.js';
import { jsonText } from '../filters/quote.js';
import { bare, jsonKey, spellsScalar } from './json.js';
import { refusing } from './lines.js';

/** What only double quotes can hold. */
export const unprintable = /[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff\p{Surrogate}]/u;

const hasSyntax = /^$|^[\s,[\]{}#&*!|>'"%@`?:]|^-(\s|$)|^(---|\.\.\.)|:(\s|$)|\s#|\t|\s$/;

/** What some reader takes for a boolean, a null, a number, a date or a merge. */
const isNoText =
  /^(y|n|yes|no|on|off|true|false|null|~|=|<<|[-+]?(\.inf|\.nan|0[xob][\da-f_]+|(?=[\d._e])[\d_]*(\.[\d_]*)?(e[-+]?\d+)?|\d[\d_]*(:[0-5]?\d)+(\.[\d_]*)?)|\d{4}-\d\d?-\d\d?([t ].*)?)$/i;

function asText(text: string, isFlow: boolean): string {
  const needsQuotes =
    hasSyntax.test(text) ||
    unprintable.test(text) ||
    isNoText.test(text) ||
    // Go's reader, and so kubectl, drops every `_` from a number, and Ruby's drops commas.
    (/^[-+.\d]/.test(text) && isNoText.test(text.replace(/_|,(?=\d)/g, ''))) ||
    (isFlow && /[,[\]{}:?]/.test(text));
  return needsQuotes ? jsonKey(text) : text;
}

const inFlow = (text: string): string => asText(text, true);

const yamlNumber = /^([-+]?((\.\d+|\d+(\.\d*)?)(e[-+]?\d+)?|\.inf|0o[0-7]+|0x[\da-f]+)|\.nan)$/i;

const notation: Notation = {
  colon: ': ',
  comma: ', ',
  text: inFlow,
  key: (text, at) => yamlKey(inFlow(text), at),
  nothing: () => 'null',
  typed: (spelling) => (yamlNumber.test(spelling) ? spelling : undefined),
  // YAML 1.1 wants a point before an exponent, and a sign within it.
  number: (spelling) =>
    /\d/.test(spelling)
      ? spelling.replace(
          /^(-?\d+)(\.\d+)?e([-+]?)/i,
          (_, whole: string, rest = '.0', sign: string) =>
            `${whole}${rest as string}e${sign || '+'}`,
        )
      : spelling.toLowerCase().replace(/(inf|nan).*/, '.$1'),
};

/** A whole value, of any type. */
export const bareYaml = (value: unknown, isFlow: boolean, at: Span): string =>
  typeof value === 'string' && !spellsScalar(value)
    ? asText(value, isFlow)
    : bare(value, notation, at);

export const yamlKey = (scalar: string, at: Span): string =>
  refusing(scalar, /^[^]{1001}/, 'a key of at most 1,000 characters', at);

// The pieces of a scalar are joined before it is judged. A NUL, which no template of YAML holds,
// starts a mark among them: `0` for a value's own NUL, and `;` for a value's end.
export const plainPiece = (text: string): string => text.replaceAll('\0', '\x000') + '\0;';

/** A plain scalar that is made of pieces, in quotes if it must be. */
export function plainScalar(pieces: string, isFlow: boolean): string {
  // If no value was printed, the template's own text keeps its meaning.
  if (!pieces.includes('\0')) return pieces;
  let end = pieces.length;
  while (pieces[end - 1] === ' ') end--;
  const text = pieces.slice(0, end).replace(/\0./g, (mark) => (mark === '\0;' ? '' : '\0'));
  return spellsScalar(text) ? text : asText(text, isFlow);
}

/** With `isAtEdge`, the value starts or ends a line, where a reader would drop its spaces. */
export const doubleQuoted = (text: string, isAtEdge: boolean): string =>
  isAtEdge ? jsonText(text).replace(/^ | $/g, unicodeEscape) : jsonText(text);

const everyUnprintable = /* @__PURE__ */ new RegExp(unprintable, 'gu');

/** What single quotes cannot hold is marked by a NUL, in place of an escape's backslash. */
export function singleQuoted(text: string, isAtEdge: boolean): string {
  const marked = (character: string): string =>
    '\0' + (character === '\n' ? 'n' : unicodeEscape(character).slice(1));
  const escaped = text.replaceAll("'", "''").replace(everyUnprintable, marked);
  return isAtEdge ? escaped.replace(/^[ \t]|[ \t]$/g, marked) : escaped;
}

const inDoubleQuotes: Readonly<Record<string, string>> = {
  "''": "'",
  '"': '\\"',
  '\\': '\\\\',
  '\0': '\\',
};

/** A whole string in single quotes, which gets double ones if a value has marked something. */
export const requoted = (quoted: string): string =>
  quoted.includes('\0')
    ? `"${quoted.slice(1, -1).replace(/''|["\\\0]/g, (found) => inDoubleQuotes[found]!)}"`
    : quoted;
