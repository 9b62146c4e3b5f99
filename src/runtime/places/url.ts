// A value in an address.
import { markupOf } from '../markup.js';
import type { Span } from '../errors/span.js';
import { tagOf } from '../data/tag.js';
import { toText } from '../text.js';
import { escapeAttribute } from './html.js';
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

/** Where a parameter begins, a `URLSearchParams` is a ready query. The result is escaped for HTML. */
export const queryText = (value: unknown, at: Span, strict?: boolean): string =>
  tagOf(value) === 'URLSearchParams'
    ? String(value).replaceAll('&', '&amp;')
    : escapeQuery(unmarkedText(value, at, strict));

/** The filter `address`. It encodes only what no address may hold, so `%xx`, `?`, `&` and `#` stay. */
export const readyAddress = (value: unknown, at: Span): string =>
  unmarkedText(value, at, true).replace(
    /([^\w.~/:@!$*+,;=()[\]?&#%-]|%(?![\da-f]{2}))+/gi,
    percentEncoded,
  );

/** A ready-made part after another value. Were that empty, this must still name no scheme or host. */
export const relativeAddress = (text: string): string =>
  text.replace(/^\/+/, '/').replace(/^([a-z][\w+.-]*):/i, '$1%3A');

/** In a host or directly after one. The rest of an address is ready-made. The result is escaped for HTML. */
export const afterHost = (text: string): string =>
  /^[/?#]/.test(text) ? escapeAttribute(text) : escapePath(text);

/**
 * In `srcset`, a space would end the address. Unless the value `isOne` address, it may be a whole
 * list, and keeps the spaces around its commas and before its descriptors.
 */
export const sourceText = (text: string, isOne: boolean): string =>
  text.replace(/[\t\n\f\r ]+/g, (run, index: number) => {
    const [before, after] = [
      text[index - 1] ?? ',',
      text.slice(index + run.length, index + run.length + 40),
    ];
    const parts = before === ',' || /^(,|$|[\d.]+[wxh](\s*(,|$)|\s+\d+h))/.test(after);
    return parts && !isOne ? run : percentEncoded(run);
  });

/** A value's text, or the text that its markup stands for. */
export function unmarkedText(value: unknown, at: Span, strict?: boolean): string {
  const markup = markupOf(value, at);
  return markup === undefined ? toText(value, at, strict) : decodeReferences(markup);
}

// As the URL standard reads a scheme: in any case, after controls and spaces, and once tabs and
// newlines are out.
const blocked = /^[\0- ]*(?:javascript:|vbscript:|data:\s*([^]{0,40}))/i;

/** How the types of images, sounds, films and fonts begin. */
export const mediaTypes: readonly string[] = [
  ...['image/', 'audio/', 'video/', 'font/'],
  ...['application/font', 'application/x-font', 'application/vnd.ms-fontobject'],
  ...['application/ogg', 'application/octet-stream'],
];

/** Whether an address, as its reader gets it, could run code. */
export function isBlocked(url: string, allowsMedia: boolean): boolean {
  const found = blocked.exec(url.replace(/[\t\n\r]/g, ''));
  const type = found?.[1]?.toLowerCase() ?? '';
  return found !== null && !(allowsMedia && mediaTypes.some((start) => type.startsWith(start)));
}

export const inertUrl = (...onMisfit: OnMisfit): string =>
  replaced('about:invalid', 'an address that cannot run code', ...onMisfit);

/** A quick test: a blocked scheme starts with j, v or d, or with a control, a space or a reference. */
export function startsNoBlockedScheme(text: string): boolean {
  const code = text === '' ? 0 : text.charCodeAt(0);
  return code > 38 && (code | 32) !== 106 && (code | 32) !== 118 && (code | 32) !== 100;
}

/** The whole of an attribute's value, escaped already. */
export const checkUrl = (html: string, allowsMedia: boolean, ...onMisfit: OnMisfit): string =>
  !startsNoBlockedScheme(html) && isBlocked(decodeReferences(html), allowsMedia)
    ? inertUrl(...onMisfit)
    : html;

/** The same for an attribute that holds several addresses, such as `srcset`. */
export function checkUrlList(html: string, allowsMedia: boolean, ...onMisfit: OnMisfit): string {
  const text = decodeReferences(html);
  if (!text.includes(':')) return html;
  // Some readers part the addresses at a tab or a newline, and others leave those out.
  const urls = [/[\s,;='"]/, /[ ,;='"]/].flatMap((separator) => text.split(separator));
  return urls.some((url) => isBlocked(url, allowsMedia)) ? inertUrl(...onMisfit) : html;
}

export const startsNoHost = (afterSlash: string): boolean =>
  afterSlash !== '' && afterSlash.charCodeAt(0) !== 47;
