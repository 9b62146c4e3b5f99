// A value within a tag, where an attribute's name stands.
import { markupOf } from '../markup.js';
import type { Span } from '../errors/span.js';
import { toText } from '../text.js';
import { replaced, type OnMisfit } from './replaced.js';

// None of these takes an address, code or a style, nor changes how an element's content is read.
// htmx and Knockout run what some `data-` attributes hold.
const harmless =
  /^(aria-[\w-]+|data-(?!hx-|x-|on|bind$|ng-)[\w-]+|accept|accesskey|allowfullscreen|alt|async|autocapitalize|autocomplete|autofocus|autoplay|checked|class|cols|colspan|contenteditable|controls|crossorigin|datetime|decoding|default|defer|dir|disabled|download|draggable|enterkeyhint|fetchpriority|for|headers|height|hidden|hreflang|id|inert|inputmode|ismap|itemprop|itemscope|kind|label|lang|list|loading|loop|max|maxlength|media|min|minlength|multiple|muted|name|novalidate|open|pattern|placeholder|playsinline|popover|preload|property|readonly|referrerpolicy|rel|required|reversed|role|rows|rowspan|scope|selected|sizes?|span|spellcheck|srclang|start|step|tabindex|target|title|translate|value|width|wrap)$/i;

/** A script's `type` decides whether its text runs. */
const isHarmless = (name: string, allowsType: boolean): boolean =>
  harmless.test(name) || (allowsType && /^type$/i.test(name));

/** Names alone. Markup may give them quoted values too. With `needsSpace`, it follows a name directly. */
export function attributeNames(
  value: unknown,
  needsSpace: boolean,
  at: Span,
  strict?: boolean,
  warns?: boolean,
  allowsType = false,
): string {
  const markup = markupOf(value, at);
  const text = markup ?? (value === false ? '' : toText(value, at, strict));
  const names = markup?.replace(/=("[^"<>]*"|'[^'<>]*')(?![^\t\n\f\r ])/g, '') ?? text;
  if (!names.split(/[\t\n\f\r ]/).every((name) => name === '' || isHarmless(name, allowsType)))
    return replaced('', 'harmless attribute names', strict || warns ? at : undefined, !strict);
  return needsSpace && /^\S/.test(text) ? ' ' + text : text;
}

/** The rest of one name, which starts with `prefix`. */
export function attributeName(
  text: string,
  prefix: string,
  at?: Span,
  warns?: boolean,
  allowsType = false,
): string {
  if (
    isHarmless(prefix + text, allowsType) &&
    (prefix === '' || !/^(h|hx|x|o|n|ng|b|bi|bin)$/i.test(text))
  )
    return text;
  return replaced(
    prefix === '' ? 'data-invalid' : 'invalid',
    "a harmless attribute's name",
    at,
    warns,
  );
}

/** In htmx's list of events, what stands in square brackets is code. */
export const eventNames = (text: string, ...onMisfit: OnMisfit): string =>
  text.includes('[') ? replaced('invalid', 'names of events', ...onMisfit) : text;
