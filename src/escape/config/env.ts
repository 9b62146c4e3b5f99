// A `.env` file. Its names and quotes are read as dotenv and Node read them.
import { SPAN, type Expression } from '../../ir/expressions.js';
import { envMarked, envName, envValue } from '../../runtime/places/env.js';
import { Refusal, type BlockText, type ValueSite } from '../format.js';
import { escaped } from '../value.js';
import { inLineComment, matchesAt, textWithLines, unless, type Lexer } from './lexer.js';

type Env =
  'name' | 'beforeValue' | 'bare' | '"' | '"\\' | "'" | '`' | 'afterValue' | 'comment' | 'noName';

const isQuoted = (at: Env): boolean => /^["'`]/.test(at);

function step(at: Env, character: string): Env {
  if (at === '"\\') return '"';
  if (isQuoted(at)) return character === at ? 'afterValue' : at + character === '"\\' ? '"\\' : at;
  if (character === '\n') return 'name';
  if (character === '#') return 'comment';
  if (at === 'name')
    return character === '=' ? 'beforeValue' : /[\w.\s-]/.test(character) ? at : 'noName';
  if (at !== 'beforeValue' || /\s/.test(character)) return at;
  return character === '"' || character === "'" || character === '`' ? character : 'bare';
}

const endOfBareValue = /[ \t]{0,200}[#\r\n]/y;

function finishQuoted(text: Expression, { next = '' }: ValueSite): Expression {
  if (/^[ \t]*[^\s#]/.test(next))
    throw new Refusal(
      "text follows this value's closing quote, and readers differ on that. Move it inside.",
    );
  return escaped(envValue, text, SPAN);
}

function plainText(at: Env, { text }: BlockText): string | undefined {
  if (at === 'name') return unless(/[^\w.-]/, text);
  if (at === 'beforeValue' && /^[\s"']/.test(text)) return undefined;
  if (at === 'beforeValue' || at === 'bare') return unless(/[#\r\n`]|\$[\w{(]/, text);
  if (at === '"') return unless(/["`\\]|\$[\w{(]/, text.replaceAll('\\n', '\n'));
  return (at === "'" || at === '`') && !text.includes(at) ? text : undefined;
}

export const env: Lexer<Env> = {
  start: 'name',
  step,
  print(at, tag) {
    if (at === 'comment') return inLineComment(at, tag);
    if (at === 'noName')
      throw new Refusal('this line does not have the form NAME=value, so readers differ on it.');
    if (at === 'afterValue')
      throw new Refusal('this tag follows the closing quote of a value. Move it inside.');
    if (at === 'name') return { text: tag.value.ownText, after: [at] };
    const text = escaped(envMarked, textWithLines(tag), SPAN);
    return {
      text,
      after: [at === 'beforeValue' ? 'bare' : at === '"\\' ? '"' : at],
      isMarked: true,
    };
  },
  afterRaw: (at) => (at === 'beforeValue' ? 'bare' : at),
  plainText,
  placeOf: (at) => (isQuoted(at) ? `a value in ${at[0]}` : 'a line'),
  isPlain: (at) => at === 'name',
  indentation: {},
  kindOf(at, text, index) {
    const next = step(at, text[index]!);
    if (isQuoted(at) || isQuoted(next)) return 'quoted';
    if (next === 'bare') return matchesAt(endOfBareValue, text, index) ? undefined : 'bare';
    return next === 'name' && /\S/.test(text[index]!) ? 'name' : undefined;
  },
  unitAt(at) {
    const advice =
      'a block cuts this name or value, which must be judged whole. Put the whole line in each branch.';
    if (isQuoted(at)) return { kind: 'quoted', advice, mustEnd: true, finish: finishQuoted };
    if (at === 'comment' || at === 'afterValue' || at === 'noName') return undefined;
    const [kind, finish] = at === 'name' ? ['name', envName] : ['bare', envValue];
    return { kind, advice, splitsByBranch: true, finish: (text) => escaped(finish, text, SPAN) };
  },
};
