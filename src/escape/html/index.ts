// HTML, with the scripts, styles and addresses within it.
import { EARLIER, type Format } from '../format.js';
import { alsoAsXml } from './also-xml.js';
import { withConditionalComments } from './conditional-comments.js';
import { placeInContent } from './languages.js';
import { ANY_DATA_NAME, ANY_NAME } from './names.js';
import { afterRawInHtml, printInHtml } from './print.js';
import { inTag, START, type Html } from './state.js';
import { isJudgedWhole } from './tags.js';
import { readHtml } from './tokenizer.js';
import { units } from './units.js';
import { isUnsettled } from './url.js';

function placeOf({ mode, pending, element, quote, content }: Html): string {
  const inner = content && placeInContent(content);
  const within = (outer: string): string => (inner ? `${inner}, in ${outer}` : outer);
  if (mode === 'text' || mode === 'unknown') return pending === '' ? 'text' : 'a tag';
  if (mode === 'rawText') return within(`<${element}>`);
  if (mode === 'value' && quote !== '') return within(`an attribute in ${quote}`);
  return /comment|cdata/i.test(mode) ? 'a comment' : 'a tag';
}

const markup: Format<Html> = {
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
  units,
  // Most blocks that may repeat never do: Mustache's conditions, and the blocks of helpers.
  repeat(end, entry) {
    // What is escaped for a handler or a link is harmless in any other attribute too.
    if (end.mode === 'name' && (end.attribute === ANY_NAME || end.attribute === ANY_DATA_NAME))
      return inTag('beforeName', end);
    if (end.isSealed && end.quote === '' && entry.mode !== 'value') return inTag('beforeName', end);
    const { content } = entry;
    const staysInUrl = content?.language === 'url' && end.content?.language === 'url';
    const isSameValue = end.lead === EARLIER || !isJudgedWhole(end);
    return staysInUrl && isSameValue && isUnsettled(content) ? entry : end;
  },
};

export const html = /* @__PURE__ */ withConditionalComments(markup);

export const xmlPage = /* @__PURE__ */ alsoAsXml(html);
