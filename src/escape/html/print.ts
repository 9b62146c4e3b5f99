// What a value gets in each mode of a page.
import { SPAN } from '../../ir/expressions.js';
import { isAnimation, isMediaElement } from '../../runtime/places/attribute-kinds.js';
import { attributeName } from '../../runtime/places/attribute-names.js';
import { attributesIn } from '../../runtime/places/attributes.js';
import {
  cdataText,
  commentText,
  headingLevel,
  keepFirstNewline,
} from '../../runtime/places/html.js';
import { markupOrText } from '../../runtime/places/script.js';
import { EARLIER, Refusal, type Printing, type ValueSite } from '../format.js';
import { escaped } from '../value.js';
import { PLAIN } from './content.js';
import { afterRawInContent, printInContent } from './languages.js';
import {
  ANY_DATA_NAME,
  ANY_NAME,
  isWholeElementName,
  localNameOf,
  NAME_FROM_VALUE,
  tellsType,
  UNKNOWN_TYPE,
} from './names.js';
import { entering, inTag, type Html } from './state.js';
import { CUT_VALUE, isJudgedWhole, openValue } from './tags.js';
import { asAttribute, asContent } from './text.js';

const NAMES_AN_ELEMENT =
  'a value cannot name an element. Choose among fixed tags with a condition, put a space before attributes, or write the < as &lt; if it is text.';

export function printInHtml(state: Html, tag: ValueSite): Printing<Html> {
  const printing = printInMode(state, tag);
  if (!state.dropsNewline) return printing;
  const after = printing.after.map((each) => ({ ...each, dropsNewline: false }));
  // Where something may come before it, the value's newline is not the first.
  return { ...printing, after, text: escaped(keepFirstNewline, printing.text), rank: ['text', 0] };
}

function printInMode(state: Html, tag: ValueSite): Printing<Html> {
  const { value } = tag;
  switch (state.mode) {
    case 'text':
      if (state.pending !== '') throw new Refusal(NAMES_AN_ELEMENT);
      return {
        text: asContent(value),
        after: [state],
        rank: ['text', 1],
        yields: true,
        takesMargin: true,
      };
    case 'beforeValue':
      return printInValue(openValue(state, ''), tag);
    case 'value':
      return printInValue(state, tag);
    case 'comment':
    case 'conditionalComment':
      return printInComment(state, tag);
    case 'cdata':
      return { text: escaped(cdataText, value.textBy(markupOrText)), after: [state] };
    case 'bogusComment':
      return { text: asAttribute(value), after: [state], rank: ['text', 2] };
    case 'rawText':
      return printInRawText(state, tag);
    case 'unknown':
      throw new Refusal(
        'browsers may read an <svg>, <math> or <noscript> before this tag in two ways, since a script, style or attribute in it holds a < or an &. Use <![CDATA[ … ]]> or &lt; there.',
      );
    default:
      return { ...printInTag(state, tag), risk: 'a tag' };
  }
}

function printInTag(state: Html, { value, next }: ValueSite): Printing<Html> {
  const { mode, element, attribute } = state;
  const name = localNameOf(state);
  if (mode === 'tagName' && /^\/?h$/.test(element))
    return {
      text: escaped(headingLevel, value.text, ...value.onMisfit),
      after: [{ ...state, element: element + '1' }],
    };
  if (mode === 'tagName' && element !== ANY_NAME && !isWholeElementName(element))
    throw new Refusal(NAMES_AN_ELEMENT);
  const isWithinName = mode === 'name' && attribute !== NAME_FROM_VALUE;
  // As in `data-{{key}}`, or in `{{key}}="…"`.
  const endsName = next !== undefined && (isWithinName ? /^([^\s/>]|\s*=)/ : /^\s*=/).test(next);
  if (mode !== 'tagName' && (endsName || (isWithinName && /^(data|aria)-$/.test(attribute)))) {
    const prefix = mode !== 'name' ? '' : attribute === ANY_NAME ? ANY_DATA_NAME : attribute;
    const isSettled = /^(data-z?|aria-)$/.test(prefix);
    if (prefix !== '' && !isSettled)
      throw new Refusal(
        "this value could make the attribute a handler or a link. Start the attribute's name with data-.",
      );
    const named = {
      ...inTag('name', state),
      attribute: !isSettled
        ? NAME_FROM_VALUE
        : attribute.startsWith('data-')
          ? ANY_DATA_NAME
          : ANY_NAME,
    };
    const text = escaped(
      attributeName,
      value.text,
      prefix,
      SPAN,
      !value.text.strict,
      name !== 'script',
    );
    return { text, after: [named], rank: [`name ${prefix}`, +(name === 'script')] };
  }
  const needsSpace = mode === 'name' || mode === 'tagName';
  // The value may give a script a type, which would win over one that follows.
  const mayRetype = name === 'script' && state.type === undefined && !/^\s*>/.test(next ?? '');
  const own = mayRetype ? { ...state, type: UNKNOWN_TYPE } : state;
  const isSpecial = name === 'script' || name === 'object' || isAnimation(name);
  return {
    text: escaped(
      attributesIn,
      value.raw,
      element === ANY_NAME ? '*' : name,
      needsSpace,
      SPAN,
      value.text.strict,
    ),
    // The value may be empty.
    after: [own, { ...inTag('name', own), attribute: NAME_FROM_VALUE }],
    rank: ['names', 4 * +needsSpace + (isSpecial ? 2 : +!isMediaElement(name))],
  };
}

function afterValue(state: Html, content: Html['content']): Html {
  const next = { ...state, content, ...(tellsType(state) && { type: UNKNOWN_TYPE }) };
  return { ...next, lead: isJudgedWhole(next) ? EARLIER : 0 };
}

function printInValue(state: Html, tag: ValueSite): Printing<Html> {
  if (state.isSealed) throw new Refusal(CUT_VALUE);
  const printing = printInContent(state.content!, tag, {
    isAttribute: true,
    isNearMarkup: false,
    isMarkup: false,
  });
  return {
    ...printing,
    after: printing.after.map((content) => afterValue(state, content)),
    ...(state.quote === '' && { risk: 'an unquoted attribute' }),
  };
}

function printInRawText(state: Html, tag: ValueSite): Printing<Html> {
  const { pending, hiding, content } = state;
  const isNearMarkup = pending !== '' || (hiding > 0 && /^($|[->])/.test(tag.next ?? ''));
  // After `<!--`, a block of text has more markers than `blockText` knows.
  const own = content!.language === 'block' && hiding > 0 ? PLAIN : content!;
  const isMarkup = state.foreign > 0 || state.isXml;
  const printing = printInContent(own, tag, { isAttribute: false, isNearMarkup, isMarkup });
  const after = printing.after.flatMap((each) => [
    { ...state, content: each, pending: '' },
    ...(printing.rank?.[0] === 'string' ? [{ ...state, content: each }] : []),
  ]);
  return { ...printing, after };
}

export function checkEndOfComment(state: Html, { next }: ValueSite): void {
  if (state.pending !== '' && /^-?!?>/.test(next ?? ''))
    throw new Refusal(
      'whether the comment ends here would depend on this value. Put a space before the tag.',
    );
}

function printInComment(state: Html, tag: ValueSite): Printing<Html> {
  checkEndOfComment(state, tag);
  return {
    text: escaped(commentText, tag.value.textBy(markupOrText)),
    after: [state, { ...state, pending: '' }],
    takesMargin: true,
  };
}

/** A raw tag is taken to leave the place as it found it, or to give the name or value that is due. */
export function afterRawInHtml(state: Html): Html[] {
  const { mode, pending, content } = state;
  if (mode === 'text' && /^<\/?$/.test(pending))
    return [{ ...entering('tagName', state), element: pending.slice(1) + ANY_NAME }];
  if (mode === 'beforeValue') return afterRawInHtml(openValue(state, ''));
  if (mode === 'value') return afterRawInContent(content!).map((each) => afterValue(state, each));
  const settled = { ...state, pending: '', dropsNewline: false };
  return content
    ? afterRawInContent(content).map((each) => ({ ...settled, content: each }))
    : [settled];
}
