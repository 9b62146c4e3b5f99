// Moves a browser's state over fixed text.
import { decodeReferences } from '../../runtime/places/references.js';
import { leadAtStart, type Hindsight } from '../format.js';
import { readContent } from './languages.js';
import { looksLikeCode, typeMakesAddresses } from './names.js';
import { entering, type Html } from './state.js';
import {
  FORETOLD,
  readBeforeValue,
  readBetweenAttributes,
  readName,
  readTagName,
  readValue,
  search,
  type Step,
} from './tags.js';

/** The longest end of a text that begins one of the markers, in any case. */
function unfinished(text: string, ...markers: string[]): string {
  for (let length = Math.min(text.length, 12); length > 0; length--) {
    const end = text.slice(-length).toLowerCase();
    if (markers.some((marker) => marker.length > length && marker.startsWith(end))) return end;
  }
  return '';
}

/** What a comment has pending before its first character, where a `>` alone would end it. */
const COMMENT_START = '<!--';

function readText(state: Html, text: string, from: number): Step {
  const at = search(/<([a-zA-Z/!?]|$)/g, text, from);
  if (at === text.length) return [[entering('text', state)], at];
  const opening = text.slice(at, at + 9);
  const into = (mode: Html['mode'], length: number, changes?: Partial<Html>): Step => [
    [{ ...entering(mode, state), ...changes }],
    at + length,
  ];
  if (at + opening.length === text.length && /^<(\/|!-?|!\[(C(D(A(TA?)?)?)?)?)?$/.test(opening))
    return into('text', opening.length, { pending: opening });
  if (/^<[a-z]/i.test(opening)) return into('tagName', 1);
  if (/^<\/[a-z]/i.test(opening)) return into('tagName', 2, { element: '/' });
  if (/^<!--\[if/i.test(opening) && !(state.isXml && state.foreign > 0))
    return into('conditionalComment', 4);
  if (opening.startsWith('<!--')) return readComment(entering('comment', state), text, at, true);
  return into(
    opening === '<![CDATA[' && (state.foreign > 0 || state.isXml) ? 'cdata' : 'bogusComment',
    2,
  );
}

function readComment(state: Html, text: string, from: number, isAtStart: boolean): Step {
  const opening = isAtStart ? /^<!---?(>|$)/.exec(text.slice(from, from + 7)) : null;
  if (opening?.[1]) return [[entering('text', state)], from + opening[0].length];
  if (opening) return [[{ ...state, pending: opening[0] }], text.length];
  const start = isAtStart ? from + COMMENT_START.length : from;
  const at = search(/--!?>/g, text, start);
  if (at < text.length) return [[entering('text', state)], text.indexOf('>', at) + 1];
  return [[{ ...state, pending: unfinished(text.slice(start), '--!>') }], at];
}

function readBogusComment(state: Html, text: string, from: number): Step {
  const isXmlSection = state.mode === 'cdata' && state.isXml && state.foreign > 0;
  const at = isXmlSection ? search(/(?<=\]\])>/g, text, from) : search(/>/g, text, from);
  if (at === text.length) return [[state], at];
  // Where it is HTML after all, the first `>` ends a CDATA section.
  const isSure = state.mode !== 'cdata' || text.startsWith(']]', at - 2);
  return [[entering(isSure ? 'text' : 'unknown', state)], at + 1];
}

/** Where a raw text ends, and how it is hidden there. See `Html.hiding`. */
function endOfRawText(state: Html, text: string, from: number): [number, Html['hiding']] {
  const { element } = state;
  let { hiding } = state;
  if (element === 'plaintext') return [text.length, 0];
  const markers = new RegExp(`</?${element}[\\t\\n\\f\\r />]|<!(?=--)|-->`, 'gi');
  markers.lastIndex = from;
  for (let found; (found = markers.exec(text));) {
    const [marker] = found;
    if (marker.startsWith('</') && hiding < 2) return [found.index, 0];
    if (element !== 'script') continue;
    if (marker === '-->') hiding = 0;
    else if (marker === '<!') hiding ||= 1;
    else if (hiding > 0) hiding = marker.startsWith('</') ? 1 : 2;
  }
  return [text.length, hiding];
}

/** Whether a raw text means the same where it is parsed as markup, as it is in SVG. */
function readsAlikeAsMarkup({ content }: Html, text: string): boolean {
  const outsideCdata = text.replace(/^[^<]*?\]\]>|<!\[CDATA\[[^]*?(\]\]>|$)/g, '');
  const hasReferences =
    content?.language !== 'plain' && decodeReferences(outsideCdata) !== outsideCdata;
  return !hasReferences && !/<[a-z/!?]/i.test(outsideCdata);
}

function readRawText(state: Html, text: string, from: number, known: number): Step {
  const [end, hiding] = endOfRawText(state, text, from);
  const { element, foreign } = state;
  if (foreign > 0 && !readsAlikeAsMarkup(state, text.slice(from, end)))
    return [[entering('unknown', state)], text.length];
  if (end < text.length) return [[{ ...entering('tagName', state), element: '/' }], end + 2];
  const inScript = element !== 'script' ? [] : hiding > 0 ? ['-->', '<script>'] : ['<!--'];
  const pending = unfinished(text.slice(from), `</${element}>`, ...inScript);
  const contents = readContent(state.content!, text.slice(Math.max(from, known)));
  return [
    contents.map((content) => ({ ...state, content, pending, hiding, dropsNewline: false })),
    end,
  ];
}

/** The first `known` characters were pending, and have been seen before. */
function step(state: Html, text: string, at: number, known: number, hindsight: Hindsight): Step {
  switch (state.mode) {
    case 'text':
      return readText(state, text, at);
    case 'tagName':
      return readTagName(state, text, at, hindsight);
    case 'beforeName':
    case 'selfClosing':
    case 'afterName':
      return readBetweenAttributes(state, text, at);
    case 'name':
      return readName(state, text, at);
    case 'beforeValue':
      return readBeforeValue(state, text, at);
    case 'value':
      return readValue(state, text, at);
    case 'comment':
    case 'conditionalComment':
      return readComment(state, text, at, state.pending.startsWith(COMMENT_START));
    case 'bogusComment':
    case 'cdata':
      return readBogusComment(state, text, at);
    case 'rawText':
      return readRawText(state, text, at, known);
    case 'unknown':
      return [[state], text.length];
  }
}

/** Whether some text shows that its element's earlier text must be read otherwise. */
const foretells = (state: Html, text: string): boolean =>
  state.mode === 'rawText'
    ? state.content!.language === 'block' && looksLikeCode(text)
    : !state.isForetold && typeMakesAddresses(state);

export function readHtml(
  start: Html,
  given: string,
  _: string,
  hindsight: Hindsight,
): readonly Html[] {
  const text = start.pending + given;
  // Only the last step can give several states: a language within HTML ends where HTML says.
  let states: readonly Html[] = [{ ...start, lead: leadAtStart(start.lead) }];
  for (let at = 0; at < text.length;) {
    const [state, from] = [states[0]!, at];
    [states, at] = step(state, text, at, start.pending.length, hindsight);
    if (state.subject !== undefined && foretells(state, text.slice(from, at)))
      hindsight.learn(state.subject, FORETOLD);
    if (state.isInNoscript && hidesEndOfNoscript(state, text, from, at))
      return [entering('unknown', state)];
  }
  return states;
}

/** Whether `</noscript`, or a start of it, stands within a tag or a comment, where only some browsers heed it. */
function hidesEndOfNoscript({ mode }: Html, text: string, from: number, to: number): boolean {
  const comment = text.slice(from, to).indexOf('<!--');
  const first = mode !== 'text' ? from : comment < 0 ? to : from + comment + 1;
  const found = text.slice(first, to + 8).search(/<\/noscript|<(\/n?o?s?c?r?i?p?)?$/i);
  return found >= 0 && first + found < to;
}
