// An address in an attribute. Its scheme is judged for the whole attribute; see `units.ts`.
import type { Expression } from '../../ir/expressions.js';
import { escapeAttribute } from '../../runtime/places/html.js';
import { decodeReferences } from '../../runtime/places/references.js';
import {
  checkUrl,
  checkUrlList,
  escapePath,
  escapeQuery,
  keepAsPath,
  startsNoBlockedScheme,
  startsNoHost,
  unmarkedText,
} from '../../runtime/places/url.js';
import { Refusal, type Printing } from '../format.js';
import { escaped, escapedText, type Value } from '../value.js';
import { asAttribute } from './text.js';

export interface Url {
  readonly language: 'url';
  /**
   * `start`: the fixed text may still become a blocked scheme. `open`: so may that of a value.
   * `root`: one slash, which a second would make the start of a host. `code`: a blocked scheme.
   */
  readonly part: 'start' | 'open' | 'root' | 'path' | 'query' | 'code';
  /** The fixed text so far, while `part` is `start`. */
  readonly scheme: string;
  readonly isList: boolean;
  readonly allowsImage: boolean;
}

export const startOfUrl = (isList: boolean, allowsImage: boolean): Url => ({
  language: 'url',
  part: 'start',
  scheme: '',
  isList,
  allowsImage,
});

const IMAGE = 'data:image/';

const at = (url: Url, part: Url['part'], scheme = ''): Url => ({ ...url, part, scheme });

function step(url: Url, character: string): Url {
  const { part, scheme, isList, allowsImage } = url;
  if (part === 'code') return url;
  if (isList && (part === 'start' ? /[ ,;]/ : /\s/).test(character)) return at(url, 'start');
  if (character === '?' || character === '#') return at(url, 'query');
  if (part === 'query') return url;
  // What a list's earlier text leaves to a value is a whole address again, as in `0;url=`.
  if (part === 'path') return isList && /[;=]/.test(character) ? at(url, 'start') : url;
  if (/[\t\n\r]/.test(character)) return url;
  if (part === 'root') return at(url, 'path');
  if (part === 'open')
    return /[\0- a-z]/i.test(character) ? url : at(url, character === '&' ? 'query' : 'path');
  if (scheme === '' && character <= ' ') return url;
  if (scheme === '' && /[/\\]/.test(character) && !isList) return at(url, 'root');
  const longer = scheme + character.toLowerCase();
  if (longer === IMAGE) return at(url, 'path');
  const blocked = ['javascript:', 'vbscript:', allowsImage ? IMAGE : 'data:'];
  if (blocked.includes(longer)) return at(url, 'code');
  if (blocked.some((each) => each.startsWith(longer))) return at(url, 'start', longer);
  return at(url, scheme.startsWith('data:') ? 'code' : 'path');
}

export const readUrl = (url: Url, text: string): Url => [...text].reduce(step, url);

/** Whether a value here could still give the address its scheme or its host. */
export const isUnsettled = ({ part, isList }: Url): boolean =>
  isList || part === 'start' || part === 'open' || part === 'root';

export const afterValueInUrl = (url: Url): Url => (url.part === 'start' ? at(url, 'open') : url);

export function printInUrl(url: Url, value: Value): Printing<Url> {
  const { part } = url;
  if (part === 'code')
    throw new Refusal(
      'a value in a javascript: or data: address would be read as code. Use a handler such as onclick, or a link to a file.',
    );
  const after = [afterValueInUrl(url)];
  if (part === 'start' || part === 'open')
    return { text: asAttribute(value), after, rank: ['url', 0], risk: 'the start of a link' };
  const [escape, rank] = part === 'query' ? [escapeQuery, 2] : [escapePath, 1];
  const text =
    value.quotedFor === 'url'
      ? value.escapedBy(escapeAttribute)
      : value.quotedFor === 'html'
        ? escapedText(escaped(decodeReferences, value.text), escape)
        : // A large number has a `+`, which a query would read as a space.
          { ...value.escapedBy(escape, unmarkedText), escapesNumbers: part === 'query' };
  return { text, after, rank: ['url', rank] };
}

/** The whole of an address that begins with `lead` characters of fixed text, and then a value. */
export function judgedUrl(
  url: Url,
  text: Expression,
  { onMisfit }: Value,
  lead: number,
): Expression {
  if (url.part === 'root') return { ...escaped(keepAsPath, text), isIdleIf: startsNoHost };
  if (url.isList) return escaped(checkUrlList, text, url.allowsImage, ...onMisfit);
  const check = escaped(checkUrl, text, url.allowsImage, ...onMisfit);
  return lead === 0 ? { ...check, isIdleIf: startsNoBlockedScheme } : check;
}
