// JSON, with the comments that many configuration files allow.
import { SPAN } from '../../ir/expressions.js';
import { jsonText } from '../../runtime/filters/quote.js';
import { bareJson, jsonKey } from '../../runtime/places/json.js';
import { escapeScript } from '../../runtime/places/script.js';
import { Refusal, type Printing, type ValueSite } from '../format.js';
import { escaped } from '../value.js';
import { AFTER_BACKSLASH, unless, type Lexer } from './lexer.js';

interface Json {
  readonly mode: 'bare' | 'string' | 'lineComment' | 'blockComment';
  /** An unfinished escape, or a comment's mark. Outside those, `{` before a key, and `x` after a value. */
  readonly pending: string;
}

const at = (mode: Json['mode'], pending = ''): Json => ({ mode, pending });

/** What is left of an escape after one more character: a backslash, and a dot for each digit to come. */
export function pendingEscape(pending: string, character: string): string {
  if (pending === '') return character === '\\' ? character : '';
  if (pending === '\\') return { x: '\\..', u: '\\....', U: '\\........' }[character] ?? '';
  return pending.length > 2 ? pending.slice(0, -1) : '';
}

function step(json: Json, character: string): Json {
  const { mode, pending } = json;
  switch (mode) {
    case 'string':
      return pending === '' && character === '"'
        ? at('bare', 'x')
        : at(mode, pendingEscape(pending, character));
    case 'lineComment':
      return character === '\n' ? at('bare') : json;
    case 'blockComment':
      return pending + character === '*/' ? at('bare') : at(mode, character === '*' ? '*' : '');
    case 'bare':
      if (character === '"') return at('string');
      if (pending === '/' && /[/*]/.test(character))
        return at(character === '/' ? 'lineComment' : 'blockComment');
      if (/\s/.test(character)) return pending === '{' ? json : at(mode);
      return at(mode, /[/{]/.test(character) ? character : /[[,:]/.test(character) ? '' : 'x');
  }
}

/** What the inside of a string in double quotes stands for, as far as JSON's escapes go. */
export function stringContent(text: string): string | undefined {
  try {
    return JSON.parse(`"${text}"`) as string;
  } catch {
    return undefined;
  }
}

export const PART_OF_A_VALUE =
  'outside quotes, a tag must be a whole value. Put quotes around the text that it is part of.';

function print(json: Json, { value, next = '' }: ValueSite): Printing<Json> {
  const { mode, pending } = json;
  if (mode === 'string') {
    if (pending !== '') throw new Refusal(AFTER_BACKSLASH);
    return { text: { ...value.ownText, escape: jsonText }, after: [json] };
  }
  if (mode !== 'bare') return { text: value.escapedBy(escapeScript), after: [json, at(mode)] };
  if (pending === '/' || /^[\w."+-]/.test(next)) throw new Refusal(PART_OF_A_VALUE);
  const isKey = /^\s*:/.test(next) || pending === '{';
  const text =
    value.quotedFor === 'json'
      ? value.text
      : isKey
        ? escaped(jsonKey, value.ownText)
        : escaped(bareJson, value.raw, SPAN);
  return {
    text,
    after: [at(mode, 'x')],
    rank: ['bare', +isKey],
    ...(pending === 'x' && { doubt: PART_OF_A_VALUE }),
  };
}

export const json: Lexer<Json> = {
  start: at('bare'),
  step,
  print,
  afterRaw: ({ mode }) => at(mode),
  plainText({ mode, pending }, { text }) {
    if (mode === 'string') return pending === '' ? stringContent(text) : undefined;
    return mode === 'bare' && pending !== 'x' ? unless(/[^]/, text) : undefined;
  },
  placeOf: ({ mode }) =>
    mode === 'string' ? 'a string' : mode === 'blockComment' ? 'a comment' : 'JSON',
  isPlain: ({ mode }) => mode === 'bare',
};
