// Reads the inside of a tag. Each function takes text from `at` on, and gives where it stopped.
import { decodeReferences } from '../../runtime/places/references.js';
import { leadAfter, Refusal, type Hindsight } from '../format.js';
import { refused, type Content } from './content.js';
import { readContent } from './languages.js';
import {
  contentOfAttribute,
  contentOfElement,
  NAME_FROM_VALUE,
  shortAttributeName,
  shortElementName,
  tellsType,
  typeAttributeOf,
} from './names.js';
import { entering, inTag, type Html } from './state.js';
import { isUnsettled, type Url } from './url.js';

export type Step = readonly [states: readonly Html[], at: number];

const MOST_FOREIGN = 4;
const LONGEST_TYPE = 60;

/** The index of the first match from `at` on, or the text's length. `pattern` is global. */
export function search(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.exec(text)?.index ?? text.length;
}

function afterTag(state: Html): Html {
  const { element, mode, foreign } = state;
  const isForeign = /^\/?(svg|math)$/.test(element);
  // A count that has reached its bound is no longer known to come down.
  const change =
    !isForeign || foreign === MOST_FOREIGN
      ? 0
      : element.startsWith('/')
        ? -1
        : +(mode !== 'selfClosing');
  const content = contentOfElement(state);
  if (content && foreign > 0 && mode === 'selfClosing') return entering('text', state);
  return {
    ...entering(content ? 'rawText' : 'text', state),
    ...(content && { element, content, subject: state.subject }),
    foreign: Math.max(0, foreign + change),
    isInNoscript: element === 'noscript' || (state.isInNoscript && element !== '/noscript'),
    dropsNewline: /^(pre|listing|textarea)$/.test(element),
  };
}

export const FORETOLD = 'foretold';

export function readTagName(state: Html, text: string, at: number, hindsight: Hindsight): Step {
  const end = search(/[\t\n\f\r />]/g, text, at);
  const element = shortElementName(state.element + text.slice(at, end).toLowerCase());
  const next: Html = { ...state, element, mode: end < text.length ? 'beforeName' : 'tagName' };
  if (typeAttributeOf(next) === undefined) return [[next], end];
  // A unit may take the start of a text, so its end is the surer landmark.
  const subject = `the element ${text.length - end} before the end of ${hindsight.here}`;
  return [[{ ...next, subject, isForetold: hindsight.knows(subject, FORETOLD) }], end];
}

export function readBetweenAttributes(state: Html, text: string, from: number): Step {
  const at = search(/[^\t\n\f\r ]/g, text, from);
  const current = at > from && state.mode === 'selfClosing' ? inTag('beforeName', state) : state;
  const character = text[at];
  if (character === undefined) return [[current], at];
  if (character === '=' && state.mode === 'afterName')
    return [[{ ...state, mode: 'beforeValue' }], at + 1];
  // An attribute without a value is empty.
  const typed =
    state.mode === 'afterName' && tellsType(state)
      ? { ...current, type: state.type ?? '' }
      : current;
  if (character === '>') return [[afterTag(typed)], at + 1];
  if (character === '/') return [[inTag('selfClosing', typed)], at + 1];
  return [
    [{ ...inTag('name', typed), attribute: shortAttributeName(character.toLowerCase()) }],
    at + 1,
  ];
}

export function readName(state: Html, text: string, at: number): Step {
  const end = search(/[\t\n\f\r />=]/g, text, at);
  if (end > at && state.attribute === NAME_FROM_VALUE)
    throw new Refusal(
      'this value would be the start of a name that the template goes on with. Put a space after the tag, or data- before it.',
    );
  const attribute = shortAttributeName(state.attribute + text.slice(at, end).toLowerCase());
  return [[{ ...state, attribute, mode: end < text.length ? 'afterName' : 'name' }], end];
}

/** The state at the start of an attribute's value. */
export function openValue(state: Html, quote: Html['quote']): Html {
  const isFirstType = tellsType(state) && state.type === undefined;
  return {
    ...inTag('value', state),
    quote,
    content: contentOfAttribute(state),
    // The name is kept only while the value adds to the type.
    ...(isFirstType && { type: '', attribute: state.attribute }),
  };
}

export function readBeforeValue(state: Html, text: string, from: number): Step {
  const at = search(/[^\t\n\f\r ]/g, text, from);
  const character = text[at];
  if (character === undefined) return [[state], at];
  const quote = character === '"' || character === "'" ? character : '';
  return [[openValue(state, quote)], at + quote.length];
}

export function endOfValue({ quote }: Html, text: string, at: number): number {
  if (quote === '') return search(/[\t\n\f\r >]/g, text, at);
  const end = text.indexOf(quote, at);
  return end < 0 ? text.length : end;
}

export const CUT_VALUE =
  "a block cuts this attribute's value, which must be judged whole. Put the whole attribute in each branch.";

/** Whether a value here is judged with the rest of its attribute. */
export const isJudgedWhole = ({ quote, content }: Html): boolean =>
  quote === '' || (content?.language === 'url' && isUnsettled(content));

function readPiece(content: Content, piece: string): Content[] {
  // A reference that is not known stands for no punctuation.
  const decoded = (text: string): string => decodeReferences(text, () => 'é');
  // In `a&&{{b}}`, the value is a literal, which starts no reference that `;` does not end.
  const unfinished = /(?<!&)&(#\w*|[a-z]\w*)?$/i.exec(piece);
  if (!unfinished || content.language === 'plain') return readContent(content, decoded(piece));
  return readContent(content, decoded(piece.slice(0, unfinished.index))).flatMap((before) => {
    if (before.language !== 'url')
      return refused(
        'the & before this tag could form a character reference with its value. Write it as &amp;.',
      );
    return before.part === 'start'
      ? { ...before, part: 'open', written: '' }
      : readContent(before, unfinished[0]);
  });
}

/** Whether fixed text settles an address that was judged up to its first slash, or into its host. */
function endsHost(content: Content, piece: string): boolean {
  if (content.language !== 'url' || content.among !== 'nothing') return false;
  return content.part === 'root'
    ? /^[^/\\\s]/.test(piece)
    : content.part === 'host' && /^[/?#]/.test(piece);
}

/** Whether the judge of an address can do without the fixed text so far. */
const needsNoLead = ({ part, written, among }: Url): boolean =>
  part === 'start' ? written === '' : part === 'host' && among === 'nothing';

export function readValue(state: Html, text: string, at: number): Step {
  const end = endOfValue(state, text, at);
  const piece = text.slice(at, end);
  const isSealed = state.isSealed && !(state.quote !== '' && endsHost(state.content!, piece));
  if (isSealed && piece !== '') throw new Refusal(CUT_VALUE);
  const type = tellsType(state)
    ? (state.type! + decodeReferences(piece).toLowerCase()).slice(0, LONGEST_TYPE)
    : state.type;
  if (end < text.length)
    return [[inTag('beforeName', { ...state, type })], end + state.quote.length];
  const states = readPiece(state.content!, piece).map((content): Html => {
    const next = { ...state, type, content, isSealed };
    const isBlank = state.quote !== '' && content.language === 'url' && needsNoLead(content);
    return {
      ...next,
      lead: isJudgedWhole(next) && !isBlank ? leadAfter(state.lead, piece.length) : 0,
    };
  });
  return [states, end];
}
