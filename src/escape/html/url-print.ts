// A value in an address. Its scheme and its host are judged for the whole address; see `units.ts`.
import type { Call, Expression } from '../../ir/expressions.js';
import type { Body } from '../../ir/nodes.js';
import { holdsAny } from '../../ir/operands.js';
import {
  keepHost,
  markSlashes,
  markValue,
  settlesAddress,
  wholeAddress,
  withoutRoot,
} from '../../runtime/places/hosts.js';
import { escapeAttribute } from '../../runtime/places/html.js';
import { decodeReferences } from '../../runtime/places/references.js';
import {
  afterHost,
  checkUrl,
  checkUrlList,
  escapePath,
  escapeQuery,
  queryText,
  relativeAddress,
  sourceText,
  startsNoBlockedScheme,
  startsNoHost,
  unmarkedText,
} from '../../runtime/places/url.js';
import { Refusal, type Printing, type ValueSite } from '../format.js';
import { escaped, escapedText, type Value } from '../value.js';
import { asAttribute } from './text.js';
import { afterValueInUrl, type Url } from './url.js';

/** The kinds of unit whose pieces are marked for `keepHost`. */
export const ADDRESS = 'address';
export const STYLE_ADDRESS = 'address in a style';

export const markerOf = (kind: string): typeof markSlashes | undefined =>
  kind === ADDRESS || kind === STYLE_ADDRESS ? markSlashes : undefined;

/** The text of a value, or the text that its markup stands for. */
const unmarked = (value: Value): Expression =>
  value.quotedFor === 'html' ? escaped(decodeReferences, value.text) : value.textBy(unmarkedText);

function encoded(value: Value, escape: typeof escapePath, mayBeQuery = false): Expression {
  if (value.quotedFor === 'html') return escapedText(unmarked(value), escape);
  const text = mayBeQuery
    ? value.escapedBy(escape, queryText, true)
    : value.escapedBy(escape, unmarkedText);
  // A large number has a `+`, which a query would read as a space.
  return { ...text, escapesNumbers: escape === escapeQuery };
}

const goesOnWithHost = ({ next = '' }: ValueSite): boolean => /^[\w-]*\.[\w-]+\.[a-z]/i.test(next);
const isInUserInfo = ({ next = '' }: ValueSite): boolean => /^[\w.:-]*@/.test(next);

/** Escaped for HTML, with a rank by which the stricter escapes are right for more parts. */
function textIn(url: Url, tag: ValueSite): [Expression, rank: number] {
  const { part, written, among } = url;
  const { value, next = '' } = tag;
  const isReady = value.quotedFor === 'url' || value.quotedFor === 'address';
  if (value.quotedFor === 'address' && part === 'open')
    return [escapedText(escaped(relativeAddress, value.text), escapeAttribute), 1];
  if (isReady) return [value.escapedBy(escapeAttribute), 0];
  const isOneSource = /^\s*([^\s,"'>]|\s$)/.test(next);
  const own =
    among === 'sources'
      ? value.through(() => escaped(sourceText, unmarked(value), isOneSource))
      : value;
  switch (part) {
    case 'start':
    case 'open':
    case 'descriptor':
      return [asAttribute(own), 0];
    case 'host': {
      const isLabel = goesOnWithHost(tag) && !/\0$|\.[a-z]{2,}$/i.test(written);
      if (isLabel || isInUserInfo(tag)) return [encoded(value, escapeQuery), 5];
      const text = escaped(afterHost, unmarked(value));
      return [among === 'sources' ? escaped(sourceText, text, true) : text, 1];
    }
    case 'query':
      return [encoded(value, escapeQuery, true), 4];
    case 'component':
      return [encoded(value, escapeQuery), 5];
    default:
      return [encoded(value, escapePath), part === 'root' ? 3 : 2];
  }
}

/** `inLanguage` turns text that is escaped for HTML into that of the language around the address. */
export function printInUrl(
  url: Url,
  tag: ValueSite,
  inLanguage = (html: Expression): Expression => html,
): Printing<Url> {
  const { part } = url;
  if (part === 'code')
    throw new Refusal(
      'a value in a javascript: or data: address would be read as code. Use a handler such as onclick, or a link to a file.',
    );
  const [html, rank] = textIn(url, tag);
  const isJudged = markerOf(tag.unit ?? '') !== undefined && !tag.isSeenByHelper;
  const text = inLanguage(part === 'root' && !isJudged ? escaped(withoutRoot, html) : html);
  const mayNameHost = /^(start|open|colon|host|descriptor)$/.test(part) && rank < 5;
  const marked = { ...escaped(markValue, text, goesOnWithHost(tag)), onlyMarks: true };
  return {
    text: isJudged && mayNameHost ? marked : text,
    after: [afterValueInUrl(url)],
    rank: ['url', rank],
    ...((part === 'start' || part === 'open') && { risk: 'the start of a link' }),
  };
}

/** Whether some pieces are plain text and values, none of which has marks. */
const haveNoMarks = (pieces: Body): boolean =>
  pieces.every((piece) =>
    piece.type === 'text'
      ? !piece.text.includes('\0')
      : piece.type === 'print' &&
        !holdsAny(piece.value, (each) => each.type === 'call' && each.onlyMarks === true),
  );

/** The fixed text of an address that is no part of its unit, as far as `keepHost` needs it. */
const textBefore = ({ part, written, mayLackHost }: Url): string =>
  part === 'host'
    ? (mayLackHost ? 'x://' : '//') + written.replaceAll('\0', '')
    : part === 'root'
      ? '/'
      : '';

/** Marked pieces that follow `lead` characters of fixed text, which are among them. */
export const withHostKept = (url: Url, text: Expression, { onMisfit }: Value, lead: number): Call =>
  escaped(keepHost, text, lead > 0 ? '' : textBefore(url), url.among !== 'nothing', ...onMisfit);

export function withSchemeChecked(url: Url, text: Expression, { onMisfit }: Value): Call {
  const check = url.among === 'nothing' ? checkUrl : checkUrlList;
  return escaped(check, text, url.allowsMedia, ...onMisfit);
}

/** An address that is one value. */
export const judgedAlone = (url: Url, text: Expression, value: Value): Call => ({
  ...withSchemeChecked(url, text, value),
  ...(url.among === 'nothing' && { isNoOpIf: startsNoBlockedScheme }),
});

/** The whole of an address that begins with `lead` characters of fixed text, and then a value. */
export function judgedUrl(
  url: Url,
  text: Expression,
  value: Value,
  lead: number,
  pieces: Body,
): Call {
  const { part, among } = url;
  if (among === 'values') return withSchemeChecked(url, text, value);
  const kept = withHostKept(url, text, value, lead);
  if (among !== 'nothing') return withSchemeChecked(url, kept, value);
  if (part === 'host') return kept;
  if (part === 'root') return { ...kept, ...(haveNoMarks(pieces) && { isNoOpIf: startsNoHost }) };
  const whole = escaped(wholeAddress, text, url.allowsMedia, ...value.onMisfit);
  const isSimple = lead === 0 && haveNoMarks(pieces.slice(1));
  return { ...whole, ...(isSimple && { isNoOpIf: settlesAddress }) };
}
