// Pieces of an address that are harmless apart may name a host together: `/` and `/docs`, or
// `https://shop.test` and `.evil.test`. So each piece is marked, and `keepHost` judges the whole.
// One NUL parts two slashes that were written together, and two stand before a value. No value can
// hold a NUL, since it is escaped by then.
import { replaced, type OnMisfit } from './replaced.js';
import { checkUrl, startsNoBlockedScheme } from './url.js';

const BEFORE_VALUE = '\0\0';

const LONGEST_HOST = 260;

export const markSlashes = (text: string): string => text.replaceAll('//', '/\0/');

/** With `mayLengthen`, the template goes on with the host, as in `eu.api{{n}}.shop.test`. */
export const markValue = (text: string, mayLengthen: boolean): string =>
  (mayLengthen && /^[\w-]*$/.test(text) ? '' : BEFORE_VALUE) + markSlashes(text);

/** A quick test of an address's first value: if it passes, a path after it needs no judging. */
export const settlesAddress = (text: string): boolean =>
  startsNoBlockedScheme(text) && text !== '/';

// Each pattern takes what is before an address, and then its first slashes or its host.
function patternsAfter(lead: string, flags: string): readonly [slashes: RegExp, host: RegExp] {
  return [
    new RegExp(String.raw`(${lead})/(?:\0\0)*/[/\0]*`, flags),
    new RegExp(String.raw`(${lead}(?:[\w+.\0-]{1,40}:\0*)?/\0?/)([^/?#\s]+)(/?)`, flags),
  ];
}

const alone = /* @__PURE__ */ patternsAfter('^[\\s\\0]*', '');

// In a list, an address follows a space, a descriptor's comma, or a refresh's `0;url=`.
const inList = /* @__PURE__ */ patternsAfter(
  '(?:^|\\s|\\d[wx],|^[\\d.\\0]*[;,]\\s*(?:url\\s*=\\s*)?[\'"]?)\\0{0,20}',
  'gi',
);

/** What may follow the start of a host within it. Nothing, if that start is not yet a whole host. */
function sequelOf(start: string): RegExp | undefined {
  if (/:\d*$/.test(start)) return /^\d*$/;
  if (/^(\d+\.){3}\d+$/.test(start)) return /^\d*(:\d*)?$/;
  return /(\.[a-z]{2,}|^localhost|\])$/i.test(start) ? /^(:\d*)?$/ : undefined;
}

function withOwnHost(marked: string, onMisfit: OnMisfit): string {
  const pieces = marked.split(BEFORE_VALUE);
  const whole = pieces.join('');
  let length = 0;
  for (const piece of pieces.slice(0, -1)) {
    length += piece.length;
    const [start, rest] = [whole.slice(0, length), whole.slice(length)];
    const sequel = piece === '' ? undefined : sequelOf(start.slice(-LONGEST_HOST));
    if (!sequel) continue;
    if (sequel.test(rest)) break;
    return replaced(`${start}/${rest}`, 'a path that starts with /, after a host', ...onMisfit);
  }
  return marked;
}

/** A browser would take the first folder for the host. */
const lacksHost = (start: string, name: string, slash: string): boolean =>
  slash !== '' &&
  /^\0+$/.test(name) &&
  /(^|[^:]|(https?|wss?|ftp):)\/\/$/i.test(start.replaceAll('\0', ''));

/** The marked pieces of an address, which follow the fixed text `before`. */
export function keepHost(
  marked: string,
  before: string,
  isList: boolean,
  ...onMisfit: OnMisfit
): string {
  const [slashes, host] = isList ? inList : alone;
  return (markSlashes(before) + marked)
    .replace(slashes, '$1/')
    .replace(host, (_, start: string, name: string, slash: string) =>
      lacksHost(start, name, slash)
        ? start + replaced('invalid', 'a host', ...onMisfit) + slash
        : start + withOwnHost(name, onMisfit) + slash,
    )
    .replaceAll('\0', '')
    .slice(before.length);
}

/** The marked pieces of an address from its start, whose scheme is judged too. */
export const wholeAddress = (marked: string, allowsMedia: boolean, ...onMisfit: OnMisfit): string =>
  checkUrl(keepHost(marked, '', false, ...onMisfit), allowsMedia, ...onMisfit);

/** After the template's own slash, where the whole address cannot be judged. */
export const withoutRoot = (text: string): string => text.replace(/^\/+/, '');
