// A value within a tag, where an attribute's name stands.
import { markupOf } from '../calls/markup.js';
import type { Span } from '../errors/span.js';
import { toText } from '../text.js';
import { replaced, type OnMisfit } from './replaced.js';

// None of these takes an address, code or a style, nor changes how an element's content is read.
// htmx and Knockout run what some `data-` attributes hold.
const harmless =
  /^(aria-[\w-]+|data-(?!hx-|x-|on|bind$|ng-)[\w-]+|alt|async|autofocus|autoplay|checked|class|cols|colspan|controls|default|defer|dir|disabled|download|for|height|hidden|id|inert|ismap|itemscope|label|lang|loop|max|maxlength|min|minlength|multiple|muted|name|novalidate|open|placeholder|playsinline|readonly|required|reversed|role|rows|rowspan|selected|size|step|tabindex|title|value|width)$/i;

/** Names alone. Markup may give them quoted values too. With `needsSpace`, it follows a name directly. */
export function attributeNames(
  value: unknown,
  needsSpace: boolean,
  at: Span,
  strict?: boolean,
  warns?: boolean,
): string {
  const markup = markupOf(value, at);
  const text = markup ?? (value === false ? '' : toText(value, at, strict));
  const names = markup?.replace(/=("[^"<>]*"|'[^'<>]*')(?![^\t\n\f\r ])/g, '') ?? text;
  if (!names.split(/[\t\n\f\r ]/).every((name) => name === '' || harmless.test(name)))
    return replaced('', 'harmless attribute names', strict || warns ? at : undefined, !strict);
  return needsSpace && /^\S/.test(text) ? ' ' + text : text;
}

/** The rest of one name, which starts with `prefix`. */
export function attributeName(text: string, prefix: string, ...onMisfit: OnMisfit): string {
  if (harmless.test(prefix + text) && (prefix === '' || !/^(h|hx|x|o|n|ng|b|bi|bin)$/i.test(text)))
    return text;
  return replaced(
    prefix === '' ? 'data-invalid' : 'invalid',
    "a harmless attribute's name",
    ...onMisfit,
  );
}

/** In htmx's list of events, what stands in square brackets is code. */
export const eventNames = (text: string, ...onMisfit: OnMisfit): string =>
  text.includes('[') ? replaced('invalid', 'names of events', ...onMisfit) : text;
