// HTML, with the scripts, styles and addresses within it.
import { quoteAttribute } from '../../runtime/places/html.js';
import { EARLIER, type Format, type Unit } from '../format.js';
import { escaped } from '../value.js';
import { placeInContent } from './languages.js';
import { ANY_NAME } from './names.js';
import { afterRawInHtml, printInHtml } from './print.js';
import { inTag, START, type Html } from './state.js';
import { CUT_VALUE, endOfValue, isJudgedWhole, openValue } from './tags.js';
import { readHtml } from './tokenizer.js';
import { isUnsettled, judgedUrl } from './url.js';

function placeOf({ mode, pending, element, quote, content }: Html): string {
  const inner = content && placeInContent(content);
  const within = (outer: string): string => (inner ? `${inner}, in ${outer}` : outer);
  if (mode === 'text' || mode === 'unknown') return pending === '' ? 'text' : 'a tag';
  if (mode === 'rawText') return within(`<${element}>`);
  if (mode === 'value' && quote !== '') return within(`an attribute in ${quote}`);
  return /comment|cdata/i.test(mode) ? 'a comment' : 'a tag';
}

/** An address is judged for its scheme, and an unquoted value gets quotes. */
function unitAt(given: Html): Unit | undefined {
  const state = given.mode === 'beforeValue' ? openValue(given, '') : given;
  if (state.mode !== 'value' || !isJudgedWhole(state)) return undefined;
  const { content, quote, lead } = state;
  const url = content?.language === 'url' && isUnsettled(content) ? content : undefined;
  return {
    kind: 'value',
    lead,
    advice: CUT_VALUE,
    splitsByBranch: quote !== '',
    finish(text, { value }) {
      const judged = url ? judgedUrl(url, text, value, lead) : text;
      return quote === '' ? escaped(quoteAttribute, judged) : judged;
    },
  };
}

export const html: Format<Html> = {
  start: START,
  read: readHtml,
  print: printInHtml,
  afterRaw: afterRawInHtml,
  placeOf,
  isPlain: ({ mode, pending }) => mode === 'text' && pending === '',
  isDeadEnd: ({ mode, content }) =>
    mode === 'unknown' ||
    content?.language === 'refused' ||
    (content?.language === 'script' && content.mode === 'unknown'),
  units: {
    at: unitAt,
    extent(state, text) {
      if (state.mode === 'value') return endOfValue(state, text, 0);
      return state.mode === 'beforeValue' && !/^["']/.test(text) ? endOfValue(state, text, 0) : 0;
    },
    close(given) {
      const state = given.mode === 'beforeValue' ? openValue(given, '') : given;
      return { ...state, lead: 0, isSealed: isJudgedWhole(state) };
    },
  },
  // Most blocks that may repeat never do: Mustache's conditions, and the blocks of helpers.
  repeat(end, entry) {
    // What is escaped for a handler or a link is harmless in any other attribute too.
    if (end.mode === 'name' && end.attribute === ANY_NAME) return inTag('beforeName', end);
    if (end.isSealed && end.quote === '' && entry.mode !== 'value') return inTag('beforeName', end);
    const { content } = entry;
    const staysInUrl = content?.language === 'url' && end.content?.language === 'url';
    const isSameValue = end.lead === EARLIER || !isJudgedWhole(end);
    return staysInUrl && isSameValue && isUnsettled(content) ? entry : end;
  },
};
