import { invalidTag, tooLarge, unclosedTag } from '../../../runtime/errors/catalogue.js';
import type { Source } from '../../../runtime/errors/span.js';
import type { TemplateError } from '../../../runtime/errors/template-error.js';
import { MOST_WORDS_IN_A_TAG } from '../../bounds.js';
import type { ParseContext } from '../../dialect.js';
import type { Located } from './tree.js';

export type TokenKind =
  | 'name'
  | 'string'
  | 'number'
  | 'keyword'
  | 'separator'
  | 'as'
  | 'close'
  | '('
  | ')'
  | '='
  | '@'
  | '|';

export interface Token extends Located {
  readonly kind: TokenKind;
  readonly text: string;
}

// The first that matches counts. A word is whole only before certain characters.
const grammar: readonly [kind: TokenKind | undefined, pattern: string][] = [
  ['close', /\}\}\}\}|\}~?\}\}|~?\}\}/.source],
  [undefined, /[()=@|]/.source],
  ['name', /\.\.|\.(?=[=~}\s/.)\]|])/.source],
  ['separator', /[./]/.source],
  ['keyword', /(?:true|false|undefined|null)(?=[~}\s)])/.source],
  ['number', /-?\d+(?:\.\d+)?(?=[~}\s)])/.source],
  ['as', /as\s+\|/.source],
  ['name', /[^\s!"#%&'()*+,./;<=>@[\\\]^`{|}~]+(?=[=~}\s/.)\]|])/.source],
];

const token = new RegExp(grammar.map(([, pattern]) => `(${pattern})`).join('|'), 'y');
const spaces = /\s*/y;
const closers: Readonly<Record<string, string>> = { '"': '"', "'": "'", '[': ']' };

/**
 * The tokens of a tag that starts at `tagStart`, from `from` up to its closing braces. With a
 * `context`, a stray character is reported and the rest of the tag is skipped.
 */
export function tokensOf(
  source: Source,
  tagStart: number,
  from: number,
  context?: Pick<ParseContext, 'report'>,
): Token[] {
  const { text } = source;
  const tokens: Token[] = [];
  for (let end = from; tokens.at(-1)?.kind !== 'close';) {
    spaces.lastIndex = end;
    spaces.test(text);
    const start = spaces.lastIndex;
    const next = quotedAt(text, start) ?? wordAt(text, start);
    if (!next) {
      const error = strayError(source, tagStart, start);
      end = text.indexOf('}}', start);
      if (!context || end < 0 || !tokens[0] || error.code !== 'invalid-tag') throw error;
      context.report(error);
      continue;
    }
    if (tokens.push(next) > MOST_WORDS_IN_A_TAG)
      throw tooLarge([source, tagStart, start], 'words in a tag', MOST_WORDS_IN_A_TAG);
    end = next.end;
  }
  return tokens;
}

function wordAt(text: string, start: number): Token | undefined {
  token.lastIndex = start;
  const match = token.exec(text);
  if (!match) return undefined;
  let group = 1;
  while (match[group] === undefined) group++;
  return {
    kind: grammar[group - 1]![0] ?? (match[0] as TokenKind),
    text: match[0],
    start,
    end: token.lastIndex,
  };
}

/** A string, or a name in brackets. A backslash spares the closing character, unless no other follows. */
function quotedAt(text: string, start: number): Token | undefined {
  const closer = closers[text.charAt(start)];
  if (!closer) return undefined;
  let last = text.indexOf(closer, start + 1);
  for (
    let next = last;
    next >= 0;
    next = text[next - 1] === '\\' ? text.indexOf(closer, next + 1) : -1
  )
    last = next;
  if (last < 0) return undefined;
  const end = last + 1;
  return closer === ']'
    ? { kind: 'name', text: text.slice(start, end).replace(/\\([\\\]])/g, '$1'), start, end }
    : {
        kind: 'string',
        text: text.slice(start + 1, last).replaceAll('\\' + closer, closer),
        start,
        end,
      };
}

function strayError(source: Source, tagStart: number, from: number): TemplateError {
  const { text } = source;
  const word = /[^\s!"#%&'()*+,./;<=>@[\\\]^`{|}~]*/y;
  word.lastIndex = from;
  word.test(text);
  const stray = text.charAt(word.lastIndex);
  const at = [source, tagStart, word.lastIndex + 1] as const;
  if (stray === '' || stray === '}' || text.startsWith('{{', word.lastIndex))
    return unclosedTag(at, '}}');
  const isUnclosed = stray in closers && word.lastIndex === from;
  return invalidTag(
    at,
    isUnclosed
      ? `its ${stray} is never closed`
      : `it cannot hold "${stray}" here. Put a name with such characters in [brackets].`,
  );
}
