import { unsafeValue } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';
import { typedIfMatching, type Notation } from '../filters/json.js';
import { jsonText } from '../filters/quote.js';
import { bare } from './json.js';
import { refusing } from './lines.js';

/** The inside of a basic string. */
export const tomlText = (text: string, at: Span): string =>
  jsonText(refusing(text, /\p{Surrogate}/u, 'well-formed text', at));

const basic = (text: string, at: Span): string => `"${tomlText(text, at)}"`;

export const tomlKey = (text: string, at: Span): string =>
  /^[\w-]+$/.test(text) ? text : basic(text, at);

/** A whole string in single quotes, which gets double ones if it holds what those cannot. */
export function tomlLiteral(quoted: string, at: Span): string {
  const text = quoted.slice(1, -1);
  return /['\0-\x08\n-\x1f\x7f]/.test(text) ? basic(text, at) : quoted;
}

/** Within three single quotes. `before` is `^` at their start, or else the quotes just before the value. */
export function tomlLines(text: string, before: string, mayEndInQuote: boolean, at: Span): string {
  const quotes = (before + text).includes("'''") || (!mayEndInQuote && text.endsWith("'"));
  if (quotes || /[\0-\x08\v-\x1f\x7f]/.test(text))
    throw unsafeValue(at, 'no control character, and no quotes that would end it. Use """ instead');
  if (before !== '' && text.startsWith('\n'))
    throw unsafeValue(
      at,
      'text that does not start with a newline, which a reader would drop. Use """ instead',
    );
  return text;
}

function noNull(at: Span): never {
  throw unsafeValue(at, 'a value that is neither null nor missing, since TOML has no null');
}

const tomlNumber =
  /^([-+]?((0|[1-9](_?\d)*)(\.\d(_?\d)*)?([eE][-+]?\d(_?\d)*)?|inf|nan)|0x[\da-fA-F](_?[\da-fA-F])*|0o[0-7](_?[0-7])*|0b[01](_?[01])*)$/;

const notation: Notation = {
  colon: ' = ',
  comma: ', ',
  text: basic,
  key: tomlKey,
  nothing: noNull,
  typed: /* @__PURE__ */ typedIfMatching(tomlNumber, 'TOML'),
  number(spelling) {
    if (!/\d/.test(spelling)) return spelling.toLowerCase().replace('infinity', 'inf');
    // An integer has at most 64 bits.
    return /^-?\d+$/.test(spelling) && BigInt.asIntN(64, BigInt(spelling)) !== BigInt(spelling)
      ? spelling + '.0'
      : spelling;
  },
};

export const bareToml = (value: unknown, at: Span): string => bare(value, notation, at);

/** What the filter `json` made. Its strings, numbers and lists are TOML already. */
export const jsonAsToml = (json: string, at: Span): string =>
  json.replace(/"(?:[^"\\]|\\.)*"|:|null/g, (token) =>
    token === ':' ? '=' : token === 'null' ? noNull(at) : token,
  );
