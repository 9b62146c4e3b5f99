// A value in an address.
import { markupOf } from '../calls/markup.js';
import type { Span } from '../errors/span.js';
import { toText } from '../text.js';
import { decodeReferences } from './references.js';
import { replaced, type OnMisfit } from './replaced.js';

function percentEncoded(run: string): string {
  // encodeURIComponent throws on a lone surrogate, and spares some punctuation.
  return encodeURIComponent(run.replace(/\p{Surrogate}/gu, '\ufffd')).replace(
    /[!'()*]/g,
    (found) => '%' + found.charCodeAt(0).toString(16).toUpperCase(),
  );
}

const notInPath = /[^\w.~/:@!$*+,;=()[\]-]/;
const runsNotInPath = /[^\w.~/:@!$*+,;=()[\]-]+/g;

/** Its slashes stay. The result needs no escaping for HTML. */
export const escapePath = (text: string): string =>
  notInPath.test(text) ? text.replace(runsNotInPath, percentEncoded) : text;

/** One component of a query or a fragment. */
export const escapeQuery = (text: string): string =>
  /[^\w.~-]/.test(text) ? percentEncoded(text) : text;

/** A value's text, or the text that its markup stands for. */
export function unmarkedText(value: unknown, at: Span, strict?: boolean): string {
  const markup = markupOf(value, at);
  return markup === undefined ? toText(value, at, strict) : decodeReferences(markup);
}

// As the URL standard reads a scheme: in any case, after controls and spaces, and once tabs and
// newlines are out.
const blocked = /^[\0- ]*(?:javascript:|vbscript:|data:(\s*image\/)?)/i;

/** Whether an address, as its reader gets it, could run code. */
export function isBlocked(url: string, allowsImage: boolean): boolean {
  const found = blocked.exec(url.replace(/[\t\n\r]/g, ''));
  return found !== null && !(allowsImage && found[1]);
}

export const inertUrl = (...onMisfit: OnMisfit): string =>
  replaced('about:invalid', 'an address that cannot run code', ...onMisfit);

/** A quick test: a blocked scheme starts with j, v or d, or with a control, a space or a reference. */
export function startsNoBlockedScheme(text: string): boolean {
  const code = text === '' ? 0 : text.charCodeAt(0);
  return code > 38 && (code | 32) !== 106 && (code | 32) !== 118 && (code | 32) !== 100;
}

/** The whole of an attribute's value, escaped already. */
export const checkUrl = (html: string, allowsImage: boolean, ...onMisfit: OnMisfit): string =>
  !startsNoBlockedScheme(html) && isBlocked(decodeReferences(html), allowsImage)
    ? inertUrl(...onMisfit)
    : html;

/** The same for an attribute that holds several addresses, such as `srcset`. */
export function checkUrlList(html: string, allowsImage: boolean, ...onMisfit: OnMisfit): string {
  const text = decodeReferences(html);
  if (!text.includes(':')) return html;
  // Some readers part the addresses at a tab or a newline, and others leave those out.
  const urls = [/[\s,;='"]/, /[ ,;='"]/].flatMap((separator) => text.split(separator));
  return urls.some((url) => isBlocked(url, allowsImage)) ? inertUrl(...onMisfit) : html;
}

/** An address that the template began with one slash. A second would make a host of its first folder. */
export const keepAsPath = (html: string): string =>
  html.charCodeAt(1) === 47 ? '/.' + html : html;

export const startsNoHost = (afterSlash: string): boolean =>
  afterSlash !== '' && afterSlash.charCodeAt(0) !== 47;
