// Hands text and values to the language that an attribute or a raw text holds.
import { eventNames } from '../../runtime/places/attribute-names.js';
import { escapeAttribute } from '../../runtime/places/html.js';
import { Refusal, type Printing, type Tag } from '../format.js';
import { escaped, escapedText } from '../value.js';
import type { Content } from './content.js';
import { readScript } from './script-lexer.js';
import { afterRawInScript, placeInScript, printInScript, startOfScript } from './script.js';
import { placeInStyle, printInStyle, readStyle } from './style.js';
import { asAttribute } from './text.js';
import { afterValueInUrl, printInUrl, readUrl } from './url.js';

export function readContent(content: Content, text: string): Content[] {
  switch (content.language) {
    case 'script':
      return readScript(content, text);
    case 'style':
      return [readStyle(content, text)];
    case 'url':
      return [readUrl(content, text)];
    case 'events':
      return text.includes('[')
        ? readScript(startOfScript(false), text.slice(text.indexOf('[')))
        : [content];
    default:
      return [content];
  }
}

export function afterRawInContent(content: Content): Content[] {
  if (content.language === 'script') return afterRawInScript(content);
  if (content.language === 'style') return [{ ...content, pending: '' }];
  return [content.language === 'url' ? afterValueInUrl(content) : content];
}

/** Such as "a string in '". Nothing at the language's top level. */
export function placeInContent(content: Content): string | undefined {
  if (content.language === 'script') return placeInScript(content);
  return content.language === 'style' ? placeInStyle(content) : undefined;
}

export function printInContent(
  content: Content,
  tag: Tag,
  { isAttribute, isNearMarkup }: { isAttribute: boolean; isNearMarkup: boolean },
): Printing<Content> {
  const { value } = tag;
  // The escapers of strings leave no quote, but a literal or a CSS value may have its own.
  const within = (printing: Printing<Content>): Printing<Content> =>
    isAttribute && printing.rank?.[0] !== 'string'
      ? { ...printing, text: escapedText(printing.text, escapeAttribute) }
      : printing;
  switch (content.language) {
    case 'script':
      return {
        ...within(printInScript(content, tag, isNearMarkup)),
        risk: isAttribute ? 'a handler' : 'a script',
      };
    case 'style':
      return { ...within(printInStyle(content, value, isNearMarkup)), risk: 'a style' };
    case 'url':
      return printInUrl(content, value);
    case 'events':
      return within({
        text: escaped(eventNames, value.text, ...value.onMisfit),
        after: [content],
        risk: 'a handler',
      });
    case 'plain':
      if (isNearMarkup)
        throw new Refusal('a value here could end the element. Write the < before it as &lt;.');
      return { text: asAttribute(value), after: [content], rank: ['text', 2] };
    case 'refused':
      throw new Refusal(content.why);
  }
}
