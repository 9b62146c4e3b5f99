// Which elements and attributes hold more than text.
import { EVENTS, PLAIN, refused, type Content } from './content.js';
import { startOfScript } from './script.js';
import type { Html } from './state.js';
import { START_OF_STYLE } from './style.js';
import { startOfUrl } from './url.js';

const words = (text: string): string[] => text.split(' ');

const htmx = (names: string): string[] =>
  words(names).flatMap((name) => [`hx-${name}`, `data-hx-${name}`]);

const urls = [
  ...words('href src action formaction xlink:href xml:base poster cite background longdesc'),
  ...words('manifest codebase classid profile usemap lowsrc dynsrc'),
  ...htmx('get post put patch delete push-url replace-url'),
];
const urlLists = words('srcset imagesrcset ping archive');
/** An animation can set a link's `href` to any of these. */
const animated = words('to from by values');
const triggers = htmx('trigger');
/** Those of HTML, htmx, Alpine and Vue. */
const codePrefixes = [...words('on x- v- @ :'), ...htmx('on vals vars headers request')];
const noCode =
  /^(on.?.?|online|x-(ref|cloak|teleport|mask|transition.*|apple-.*|webkit-.*)|v-slot.*)$/;

const notable = [
  ...[...urls, ...urlLists, ...animated, ...triggers, ...codePrefixes],
  ...words('style srcdoc data content type http-equiv aria-'),
];

/** Stands for any name that nothing can make notable, so that few states differ. */
export const ANY_NAME = 'data-z';

/** A name that a value ended. It is harmless, unless more is joined to it. */
export const NAME_FROM_VALUE = '?';

const LONGEST_NAME = 24;

/** All that matters of an attribute's name so far. */
export function shortAttributeName(name: string): string {
  const matters =
    notable.some((each) => each.startsWith(name)) ||
    codePrefixes.some((prefix) => name.startsWith(prefix));
  return matters ? name.slice(0, LONGEST_NAME) : ANY_NAME;
}

export const shortElementName = (name: string): string =>
  name.length > LONGEST_NAME ? name.slice(0, LONGEST_NAME - 1) + name.at(-1)! : name;

/** Whether the current attribute says how its element is read. The first of a name counts. */
export const tellsType = ({ element, attribute }: Html): boolean =>
  attribute === (element === 'script' ? 'type' : element === 'meta' ? 'http-equiv' : undefined);

/** A `type` that a value is part of. */
export const UNKNOWN_TYPE = '\0';

export function contentOfAttribute({ element, attribute, type }: Html): Content {
  const isImage = element === 'img';
  if (urls.includes(attribute) || (element === 'object' && attribute === 'data'))
    return startOfUrl(false, isImage);
  const isList =
    urlLists.includes(attribute) ||
    (/^(animate|set)$/.test(element) && animated.includes(attribute)) ||
    (attribute === 'content' && /refresh|\0/.test(type ?? ''));
  if (isList) return startOfUrl(true, isImage);
  if (attribute === 'style') return START_OF_STYLE;
  if (attribute === 'srcdoc')
    return refused('srcdoc holds a whole page. Render that page apart, and serve it through src.');
  if (triggers.includes(attribute)) return EVENTS;
  const isCode = codePrefixes.some((prefix) => attribute.startsWith(prefix));
  return isCode && !noCode.test(attribute) ? startOfScript(false) : PLAIN;
}

const javaScript =
  /^(module|(text|application)\/(x-)?(java|ecma|j|live|type)script.*|text\/(babel|jsx|partytown)|)$/;
const json = /^(importmap(-shim)?|speculationrules|.*[/+]json\b.*)$/;

/** Nothing for an element whose content is markup. */
export function contentOfElement({ element, type = '' }: Html): Content | undefined {
  if (element === 'style') return START_OF_STYLE;
  if (element !== 'script')
    return /^(title|textarea|xmp|iframe|noembed|noframes|plaintext)$/.test(element)
      ? PLAIN
      : undefined;
  if (type.includes(UNKNOWN_TYPE))
    return refused(
      "a value sets this script's type, so its language is not known. Write the type out.",
    );
  const isJson = json.test(type.trim());
  // Any other type is a block of data, as a rule a template for the browser.
  return isJson || javaScript.test(type.trim()) ? startOfScript(isJson) : PLAIN;
}
