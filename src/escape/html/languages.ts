// Hands text and values to the language that an attribute or a raw text holds.
import { eventNames } from '../../runtime/places/attribute-names.js';
import { blockText, escapeAttribute } from '../../runtime/places/html.js';
import { markupOrText } from '../../runtime/places/script.js';
import { Refusal, type Printing, type ValueSite } from '../format.js';
import { escaped, escapedText } from '../value.js';
import type { Content, Surroundings } from './content.js';
import { readScript } from './script-lexer.js';
import { afterRawInScript, placeInScript, printInScript, startOfScript } from './script.js';
import { afterRawInStyle, placeInStyle, printInStyle, readStyle } from './style.js';
import { asAttribute } from './text.js';
import { printInUrl } from './url-print.js';
import { afterValueInUrl, readUrl } from './url.js';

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
  if (content.language === 'style') return [afterRawInStyle(content)];
  return [content.language === 'url' ? afterValueInUrl(content) : content];
}

/** Such as "a string in '". Nothing at the language's top level. */
export function placeInContent(content: Content): string | undefined {
  if (content.language === 'script') return placeInScript(content);
  return content.language === 'style' ? placeInStyle(content) : undefined;
}

export function printInContent(
  content: Content,
  tag: ValueSite,
  surroundings: Surroundings,
): Printing<Content> {
  const { isAttribute, isNearMarkup } = surroundings;
  const { value, next = '' } = tag;
  // The escapers of strings and addresses leave no quote, but a literal or a CSS value may have its own.
  const within = (printing: Printing<Content>): Printing<Content> =>
    isAttribute && !/^(string|url)$/.test(printing.rank?.[0] ?? '')
      ? { ...printing, text: escapedText(printing.text, escapeAttribute) }
      : printing;
  switch (content.language) {
    case 'script':
      return {
        ...within(printInScript(content, tag, isNearMarkup)),
        risk: isAttribute ? 'a handler' : 'a script',
      };
    case 'style':
      return { ...within(printInStyle(content, tag, surroundings)), risk: 'a style' };
    case 'url':
      return printInUrl(content, tag);
    case 'events':
      return within({
        text: escaped(eventNames, value.text, ...value.onMisfit),
        after: [content],
        risk: 'a handler',
      });
    case 'block':
      if (isNearMarkup)
        throw new Refusal('a value here could end the script. Put a space after the <.');
      return {
        text: escaped(
          blockText,
          value.textBy(markupOrText),
          !/^[\s<]/.test(next),
          ...value.onMisfit,
        ),
        after: [content],
      };
    case 'plain':
      if (isNearMarkup)
        throw new Refusal('a value here could end the element. Write the < before it as &lt;.');
      return {
        text: asAttribute(value, content.isData),
        after: [content],
        rank: ['text', content.isData ? 3 : 2],
      };
    case 'refused':
      throw new Refusal(content.why);
  }
}
