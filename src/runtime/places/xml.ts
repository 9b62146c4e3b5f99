import type { Span } from '../errors/span.js';
import { escapeXml } from '../escape.js';
import { refusing } from './lines.js';

// No reference can stand for these.
const checked = (text: string, at: Span): string =>
  refusing(text, /[^\t\n\r -\ufffd]/, 'text without control characters', at);

const names: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

const referenced = (text: string): string =>
  text.replace(/[^]/g, (character) => names[character] ?? `&#${character.charCodeAt(0)};`);

/** A parser reads a CR as LF. With `isIndented`, a newline would have indentation put after it. */
export function xmlContent(text: string, isMarkup: boolean, isIndented: boolean, at: Span): string {
  const escaped = checked(text, at).replace(isMarkup ? /\r|\]$/g : /[&<>\r]|\]$/g, referenced);
  return isIndented ? escaped.replaceAll('\n', '&#10;') : escaped;
}

/** In an attribute, a parser reads a tab or a line end as a space. */
export const xmlAttribute = (text: string, isMarkup: boolean, at: Span): string =>
  (isMarkup ? checked(text, at) : escapeXml(checked(text, at))).replace(
    /[<>"'\t\n\r]/g,
    referenced,
  );

/** No comment may hold `--`, also where the value meets the text around it. */
export const xmlComment = (text: string, followsDash: boolean, at: Span): string =>
  checked(text, at).replace(/^[->]|-(?=-|$)/g, referenced) || (followsDash ? ' ' : '');

/** The section is closed around what it cannot hold. */
export const xmlCdata = (text: string, isIndented: boolean, at: Span): string =>
  checked(text, at).replace(/^\]?>|\]\]>|\]$|[\r\n]/g, (found) =>
    found === '\n' && !isIndented ? found : `]]>${referenced(found)}<![CDATA[`,
  );

/** What is escaped for a page already, in a file that is XML too. A NUL there is a mark of ours. */
export function alsoXml(html: string, isAttribute: boolean, at: Span): string {
  checked(html.replaceAll('\0', ''), at);
  return isAttribute ? html.replaceAll('\t', '&#9;') : html;
}

/** XML has no attribute without a value. */
export const withValues = (attributes: string): string =>
  attributes.replace(/[^\s=]+(="[^"]*"|='[^']*')?/g, (found, value) =>
    value ? found : found + '=""',
  );
