// A value outside quotes in JSON, and what YAML and TOML share with that.
import { markupOf } from '../markup.js';
import { unsafeValue } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';
import { jsonNumber, serialised, typedIfMatching, type Notation } from '../filters/json.js';
import { jsonText } from '../filters/quote.js';

/** Data from the command line and from tables is all text, so text that spells one of these counts as it. */
export const spellsScalar = (text: string): boolean =>
  text === 'true' || text === 'false' || (`${+text}` === text && Number.isFinite(+text));

export function bare(given: unknown, notation: Notation, at: Span): string {
  const value = markupOf(given, at) ?? given;
  return typeof value === 'string' && spellsScalar(value) ? value : serialised(value, notation, at);
}

export const jsonKey = (text: string): string => `"${jsonText(text)}"`;

const notation: Notation = {
  colon: ': ',
  comma: ', ',
  text: jsonKey,
  key: jsonKey,
  nothing: () => 'null',
  typed: /* @__PURE__ */ typedIfMatching(jsonNumber, 'JSON'),
  number(spelling, at) {
    if (/\d/.test(spelling)) return spelling;
    throw unsafeValue(at, 'finite numbers');
  },
};

export const bareJson = (value: unknown, at: Span): string => bare(value, notation, at);
