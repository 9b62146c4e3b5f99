import { SPAN } from '../../ir/expressions.js';
import { decodeReferences } from '../../runtime/places/references.js';
import { xmlAttribute, xmlCdata, xmlComment, xmlContent } from '../../runtime/places/xml.js';
import { Refusal, type BlockText, type Printing, type ValueSite } from '../format.js';
import { escaped } from '../value.js';
import { unless, type Lexer } from './lexer.js';

interface Xml {
  /** `declaration` is within `<!DOCTYPE …>` and its like, where quotes hold no attributes. */
  readonly mode: 'text' | 'tag' | 'instruction' | 'declaration' | 'comment' | 'cdata';
  readonly quote: string;
  /** The last characters, if they may begin a marker such as `<!--` or `]]>`. */
  readonly pending: string;
}

const at = (mode: Xml['mode'], pending = '', quote = ''): Xml => ({ mode, quote, pending });

const openings = { '<!--': 'comment', '<![CDATA[': 'cdata', '<?': 'instruction' } as const;
const closings = { comment: '-->', cdata: ']]>', instruction: '?>' };

function step(xml: Xml, character: string): Xml {
  const { mode, quote, pending } = xml;
  const recent = pending + character;
  if (mode === 'text') {
    if (!recent.startsWith('<')) return xml;
    if (Object.hasOwn(openings, recent)) return at(openings[recent as keyof typeof openings]);
    if (Object.keys(openings).some((opening) => opening.startsWith(recent)))
      return at(mode, recent);
    return at(recent.startsWith('<!') ? 'declaration' : 'tag');
  }
  const nextQuote = quote
    ? character === quote
      ? ''
      : quote
    : /["']/.test(character)
      ? character
      : '';
  if (mode === 'tag' || mode === 'declaration') {
    // A document type's own declarations follow its `[`.
    const ends =
      quote === '' && (character === '>' || (character === '[' && mode === 'declaration'));
    return ends ? at('text') : at(mode, '', nextQuote);
  }
  const closing = closings[mode];
  if (recent === closing) return at('text');
  const kept = [recent, recent.slice(1), character].find((end) => closing.startsWith(end)) ?? '';
  return at(mode, kept, mode === 'instruction' ? nextQuote : '');
}

function print(xml: Xml, { value, indent }: ValueSite): Printing<Xml> {
  const { mode, quote, pending } = xml;
  const isMarkup = value.quotedFor === 'html';
  // The value may be empty.
  const after = [xml, at(mode, '', quote)];
  if (mode === 'text' && pending === '')
    return { text: escaped(xmlContent, value.ownText, isMarkup, indent !== '', SPAN), after };
  if (mode === 'comment')
    return {
      text: escaped(xmlComment, value.text, pending !== '', SPAN),
      after: [at(mode)],
      rank: ['comment', pending.length],
    };
  if (mode === 'cdata')
    return { text: escaped(xmlCdata, value.ownText, indent !== '', SPAN), after };
  if (quote === '' || mode === 'declaration')
    throw new Refusal(
      'in XML, a value may stand only in text, in a quoted attribute, in CDATA or in a comment. Choose among fixed names with a condition.',
    );
  return { text: escaped(xmlAttribute, value.ownText, isMarkup, SPAN), after };
}

function plainText({ mode, quote, pending }: Xml, { text }: BlockText): string | undefined {
  if (mode === 'cdata') return unless(/\]\]>/, text);
  const isContent = mode === 'text' ? pending === '' : mode === 'tag' && quote !== '';
  const endsValue = quote !== '' && (text.includes(quote) || /[\t\r\n]/.test(text));
  const hasMarkup = /[<\r]|&(?!(amp|lt|gt|quot|apos|#\w+);)/.test(text);
  return isContent && !endsValue && !hasMarkup ? decodeReferences(text) : undefined;
}

export const xml: Lexer<Xml> = {
  start: at('text'),
  step,
  print,
  afterRaw: ({ mode, pending, quote }) =>
    mode === 'text' && pending === '<' ? at('tag') : at(mode, '', quote),
  plainText,
  placeOf({ mode, quote, pending }) {
    if (quote !== '') return `an attribute in ${quote}`;
    return mode === 'text'
      ? pending === ''
        ? 'text'
        : 'a tag'
      : mode === 'cdata'
        ? 'CDATA'
        : mode === 'comment'
          ? 'a comment'
          : 'a tag';
  },
  isPlain: ({ mode, pending }) => mode === 'text' && pending === '',
  indentation: {},
};
