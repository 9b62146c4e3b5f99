import { SPAN, type Expression } from '../../ir/expressions.js';
import {
  bareToml,
  jsonAsToml,
  tomlKey,
  tomlLines,
  tomlLiteral,
  tomlText,
} from '../../runtime/places/toml.js';
import { Refusal, type BlockText, type Printing, type ValueSite } from '../format.js';
import { escaped } from '../value.js';
import { PART_OF_A_VALUE, pendingEscape, stringContent } from './json.js';
import { AFTER_BACKSLASH, inLineComment, textWithLines, unless, type Lexer } from './lexer.js';

interface Toml {
  readonly mode: 'bare' | 'comment' | '"' | "'" | '"""' | "'''";
  readonly isKey: boolean;
  /** The arrays and inline tables that are open. */
  readonly brackets: string;
  /**
   * In a string, an unfinished escape, the quotes so far of its end, or `^` at its start. Outside,
   * `x` after a value, or the quote of an empty string, which one more would turn into a long one.
   */
  readonly pending: string;
}

const MOST_BRACKETS = 100;

/** After a backslash at the end of a line, all white space is dropped. */
const TRIMMING = '\\\n';

function stepOutside(toml: Toml, character: string): Toml {
  const { isKey, brackets, pending } = toml;
  const next = (changes: Partial<Toml> = {}): Toml => ({ ...toml, pending: '', ...changes });
  if (character === '"' || character === "'")
    return next({
      mode: pending === character ? (character.repeat(3) as Toml['mode']) : character,
      pending: '^',
    });
  if (character === '#') return next({ mode: 'comment' });
  if (character === '\n') return next({ isKey: isKey || brackets === '' });
  if (character === '=') return next({ isKey: false });
  if (character === ',') return next({ isKey: brackets.endsWith('{') });
  if (character === '}' || (character === ']' && !isKey))
    return next({ brackets: brackets.slice(0, -1), isKey: false, pending: 'x' });
  if (isKey || /\s/.test(character)) return next();
  if (character !== '[' && character !== '{') return next({ pending: 'x' });
  return next({ brackets: (brackets + character).slice(-MOST_BRACKETS), isKey: character === '{' });
}

function stepInString(toml: Toml, character: string): Toml {
  const { mode, pending } = toml;
  const quote = mode[0]!;
  const next = (left: string): Toml => ({ ...toml, pending: left });
  if (pending === TRIMMING && /\s/.test(character)) return toml;
  if (pending === '\\' && /\s/.test(character)) return next(TRIMMING);
  if (pending.startsWith('\\') && pending !== TRIMMING)
    return next(pendingEscape(pending, character));
  if (character === '\\' && quote === '"') return next(character);
  if (mode.length === 1 && (character === quote || character === '\n'))
    return { ...toml, mode: 'bare', pending: pending === '^' ? quote : 'x' };
  if (character !== quote) return next('');
  return next(pending.startsWith(quote) ? pending + quote : quote);
}

function step(toml: Toml, character: string): Toml {
  const { mode, pending } = toml;
  if (mode === 'bare') return stepOutside(toml, character);
  if (mode === 'comment')
    return character === '\n' ? stepOutside({ ...toml, mode: 'bare' }, character) : toml;
  // A long string may end in up to five quotes, of which the last three close it.
  if (pending.startsWith(mode) && character !== mode[0])
    return stepOutside({ ...toml, mode: 'bare', pending: 'x' }, character);
  return stepInString(toml, character);
}

const isClosed = ({ mode, pending }: Toml): boolean =>
  mode.length === 3 && pending.startsWith(mode);

function print(toml: Toml, tag: ValueSite): Printing<Toml> {
  const { mode, pending, isKey } = toml;
  const { value, next } = tag;
  const inString = [{ ...toml, pending: '' }];
  if (mode === 'comment') return inLineComment(toml, tag);
  if (isClosed(toml) || (mode === 'bare' && /["']/.test(pending)))
    throw new Refusal(PART_OF_A_VALUE);
  if (pending.startsWith('\\')) throw new Refusal(AFTER_BACKSLASH);
  if (pending.startsWith(mode[0]!) && next?.startsWith(mode[0]!) && !next.startsWith(mode))
    throw new Refusal(
      'if this value were empty, the quotes around it could end the string. Leave out one of them.',
    );
  if (mode.startsWith('"'))
    return { text: escaped(tomlText, value.ownText, SPAN), after: inString };
  if (mode === "'''") {
    const mayEndInQuote = next !== undefined && (!next.startsWith("'") || /^'{3}(?!')/.test(next));
    return {
      text: escaped(tomlLines, textWithLines(tag), pending, mayEndInQuote, SPAN),
      after: inString,
      rank: ['lines', ['', '^', "'", "''"].indexOf(pending)],
    };
  }
  if (mode === "'" || isKey) return { text: value.ownText, after: inString };
  if (/^[\w.:"'+-]/.test(next ?? '')) throw new Refusal(PART_OF_A_VALUE);
  return {
    text:
      value.quotedFor === 'json'
        ? escaped(jsonAsToml, value.text, SPAN)
        : escaped(bareToml, value.raw, SPAN),
    after: [{ ...toml, pending: 'x' }],
    ...(pending === 'x' && { doubt: PART_OF_A_VALUE }),
  };
}

function plainText(toml: Toml, { text }: BlockText): string | undefined {
  const { mode, pending, isKey } = toml;
  if (pending !== '' && pending !== '^') return undefined;
  if (mode === 'bare') return unless(isKey ? /[^\w-]/ : /[^]/, text);
  if (mode === 'comment') return unless(/\n/, text);
  return mode.startsWith('"') ? stringContent(text) : unless(/['\n]/, text);
}

export const toml: Lexer<Toml> = {
  start: { mode: 'bare', isKey: true, brackets: '', pending: '' },
  step,
  print,
  afterRaw: (at) => ({ ...at, pending: '' }),
  plainText,
  placeOf: (at) => (/["']/.test(at.mode) && !isClosed(at) ? `a string in ${at.mode}` : 'TOML'),
  isPlain: ({ mode, isKey, brackets }) => mode === 'bare' && isKey && brackets === '',
  indentation: {},
  kindOf({ mode, isKey, pending }, text, index) {
    if (mode === "'" || (mode === 'bare' && text[index] === "'" && pending !== "'"))
      return 'literal';
    return mode === 'bare' && isKey && /[\w-]/.test(text[index]!) ? 'key' : undefined;
  },
  unitAt({ mode, isKey }) {
    const advice =
      'a block cuts this key or string, which may need other quotes. Put the whole of it in each branch.';
    if (mode === "'")
      return {
        kind: 'literal',
        advice,
        mustEnd: true,
        finish: (text) => escaped(tomlLiteral, text, SPAN),
      };
    if (mode !== 'bare' || !isKey) return undefined;
    const finish = (text: Expression): Expression => escaped(tomlKey, text, SPAN);
    return {
      kind: 'key',
      advice,
      splitsByBranch: true,
      finish,
      whole: ({ value }) => (value.quotedFor === 'json' ? value.text : finish(value.ownText)),
    };
  },
};
