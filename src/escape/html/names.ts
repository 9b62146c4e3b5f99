// Which elements and attributes hold more than text.
import {
  codePrefixes,
  isAnimation,
  kindOfAttribute,
  kindsByName,
  showsMedia,
} from '../../runtime/places/attribute-kinds.js';
import { BLOCK, DATA, EVENTS, PLAIN, refused, type Content } from './content.js';
import { startOfScript } from './script.js';
import type { Html } from './state.js';
import { startOfStyle } from './style.js';
import { startOfUrl } from './url.js';

const notable = [
  ...kindsByName.keys(),
  ...codePrefixes,
  ...'data content type http-equiv attributename aria-'.split(' '),
];

/** These stand for any name that nothing can make notable, so that few states differ. */
export const ANY_NAME = 'z';
export const ANY_DATA_NAME = 'data-z';

/** A name that a value ended. It is harmless, unless more is joined to it. */
export const NAME_FROM_VALUE = '?';

const LONGEST_NAME = 24;

/** All that matters of an attribute's name so far. */
export function shortAttributeName(name: string): string {
  const matters =
    notable.some((each) => each.startsWith(name)) ||
    codePrefixes.some((prefix) => name.startsWith(prefix)) ||
    /^\w+:href$/.test(name);
  return matters
    ? name.slice(0, LONGEST_NAME)
    : name.startsWith('data-')
      ? ANY_DATA_NAME
      : ANY_NAME;
}

export const shortElementName = (name: string): string =>
  name.length > LONGEST_NAME ? name.slice(0, LONGEST_NAME - 1) + name.at(-1)! : name;

/** In XML, any prefix may stand for the namespace of SVG or of HTML. */
export const localNameOf = ({ element, isXml }: Html): string =>
  isXml ? element.replace(/^[\w.-]+:/, '') : element;

/** The attribute that says how an element is read. */
export function typeAttributeOf(state: Html): string | undefined {
  const element = localNameOf(state);
  if (isAnimation(element)) return 'attributename';
  return element === 'script' ? 'type' : element === 'meta' ? 'http-equiv' : undefined;
}

/** Whether the current attribute is that one. The first of a name counts. */
export const tellsType = (state: Html): boolean => state.attribute === typeAttributeOf(state);

/** A `type` that a value is part of. */
export const UNKNOWN_TYPE = '\0';

/** Whether an element's type makes addresses of its `content`, or of what it animates. */
export const typeMakesAddresses = ({ element, type = '' }: Html): boolean =>
  (element === 'meta' ? /refresh|\0/ : /^(\w+:)?href$/).test(type);

export function contentOfAttribute(state: Html): Content {
  const { attribute } = state;
  const element = localNameOf(state);
  const allowsMedia = showsMedia(element, attribute);
  const hasAddresses = state.isForetold || typeMakesAddresses(state);
  switch (kindOfAttribute(element, attribute)) {
    case 'address':
      return startOfUrl('nothing', allowsMedia);
    case 'sources':
      return startOfUrl('sources', allowsMedia);
    case 'addresses':
      return startOfUrl('list', false);
    case 'animated':
      return startOfUrl(hasAddresses ? 'list' : 'values', false);
    case 'style':
      return startOfStyle(true);
    case 'page':
      return refused(
        'srcdoc holds a whole page. Render that page apart, and serve it through src.',
      );
    case 'events':
      return EVENTS;
    case 'code':
      return startOfScript(false);
    case 'text':
      if (element === 'meta' && attribute === 'content' && hasAddresses)
        return startOfUrl('list', false);
      return attribute.startsWith('data-') ? DATA : PLAIN;
  }
}

const javaScript =
  /^(module|(text|application)\/(x-)?(java|ecma|j|live|type)script.*|text\/(babel|jsx|partytown)|)$/;
const json = /^(importmap(-shim)?|speculationrules|.*[/+]json\b.*)$/;
const text = /^(text|application)\/(x-)?(plain|csv|tab-separated-values|markdown|ya?ml|toml)\b/;

/** Consent managers keep scripts as `text/plain` until they may run. */
export const looksLikeCode = (written: string): boolean =>
  /[\w\])]\(|=>|\b(var|let|const)\s+[\w$]+\s*=|[\w\]]\s*=\s*["'`[{]|\w\.\w+\s*=/.test(written);

function contentOfScript({ type = '', isForetold, foreign }: Html): Content {
  if (type.includes(UNKNOWN_TYPE))
    return refused(
      "a value sets this script's type, so its language is not known. Write the type out.",
    );
  const isJson = json.test(type.trim());
  if (isJson || javaScript.test(type.trim())) return startOfScript(isJson);
  // Any other type is as a rule a template for the browser.
  if (!text.test(type.trim())) return PLAIN;
  return isForetold ? startOfScript(false) : foreign > 0 ? PLAIN : BLOCK;
}

/** Nothing for an element whose content is markup. */
export function contentOfElement(state: Html): Content | undefined {
  const element = localNameOf(state);
  if (element === 'style') return startOfStyle(false);
  if (element === 'script') return contentOfScript(state);
  const isRaw = /^(title|textarea|xmp|iframe|noembed|noframes|plaintext)$/.test(element);
  // An SVG file's title may hold CDATA.
  return isRaw && !(state.isXml && state.foreign > 0 && element === 'title') ? PLAIN : undefined;
}

const elements = new Set(
  `a abbr address area article aside audio b base bdi bdo blockquote body br button canvas caption
  center cite code col colgroup data datalist dd del details dfn dialog div dl dt em embed fieldset
  figcaption figure font footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe img input
  ins kbd label legend li link main map mark math menu meta meter nav noscript object ol optgroup
  option output p picture pre progress q rp rt ruby s samp script search section select slot small
  source span strong style sub summary sup table tbody td template textarea tfoot th thead time title
  tr track u ul var video wbr animate circle clippath defs ellipse g image line lineargradient marker
  mask path pattern polygon polyline radialgradient rect set stop svg symbol text textpath tspan use`.split(
    /\s+/,
  ),
);

/** Whether a value directly after a name can be attributes, and not the rest of that name. */
export const isWholeElementName = (name: string): boolean =>
  elements.has(name) || /^[a-z][\w.:-]*[-:][\w.]+$/.test(name);
