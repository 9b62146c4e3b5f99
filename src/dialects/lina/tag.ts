import { invalidTag, unclosedTag, unknownCharacter } from '../../runtime/errors/catalogue.js';
import type { Span } from '../../runtime/errors/span.js';
import { suggest } from '../../runtime/errors/suggest.js';
import { checkFilterCount, type FilterCall } from '../shared/filters.js';

export type TagKind = 'value' | 'block' | 'negated' | 'close' | 'include' | 'character' | 'comment';

export interface LinaTag {
  readonly kind: TagKind;
  readonly name: string;
  readonly formatters: readonly FilterCall[];
}

const kinds: Readonly<Record<string, TagKind>> = {
  '#': 'block',
  '!': 'negated',
  '/': 'close',
  '>': 'include',
  _: 'character',
};

/** Reads the text between a tag's braces. */
export function readTag(content: string, at: Span): LinaTag {
  const [head = '', ...rest] = content.includes(':') ? content.split(':') : [content];
  const prefixed = head.trim();
  const kind = kinds[prefixed.charAt(0)] ?? 'value';
  const name = kind === 'value' ? prefixed : prefixed.slice(1).trimStart();
  if (name === '') throw invalidTag(at, 'it needs a name');
  if (name.includes('{{')) throw unclosedTag(at, '}}');
  const formatters = rest.map(readFormatter);
  checkFilterCount(formatters, at);
  return { kind, name, formatters };
}

function readFormatter(text: string): FilterCall {
  const equals = text.indexOf('=');
  return equals < 0
    ? { name: text.trim(), args: [] }
    : { name: text.slice(0, equals).trim(), args: [text.slice(equals + 1)] };
}

const characters = new Map([
  ['NEWLINE', '\n'],
  ['SPACE', ' '],
  ['LEFT_BRACE', '{'],
  ['RIGHT_BRACE', '}'],
]);

export function namedCharacter(name: string, at: Span): string {
  const character = characters.get(name);
  if (character) return character;
  const hint = suggest(name, characters.keys()) || `. Use ${[...characters.keys()].join(', ')}.`;
  throw unknownCharacter(at, name, hint);
}
