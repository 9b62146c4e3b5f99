// A value in CSS, within a style element or attribute.
import { decodeReferences } from '../../runtime/places/references.js';
import {
  escapeStyle,
  escapeStyleUrl,
  escapeStyleWholly,
  harmlessStyle,
  styleUrl,
} from '../../runtime/places/style.js';
import { unmarkedText } from '../../runtime/places/url.js';
import { Refusal, type Printing, type ValueSite } from '../format.js';
import { escaped } from '../value.js';
import type { Surroundings } from './content.js';
import { printInUrl } from './url-print.js';
import { afterValueInUrl, readUrl, startOfUrl, type Url } from './url.js';

export interface Style {
  readonly language: 'style';
  readonly mode: 'code' | '"' | "'" | 'comment';
  /** The address, within `url(…)`. */
  readonly url: Url | undefined;
  /** Whether a declaration may start here. */
  readonly mayDeclare: boolean;
  /** Whether a string here is an address, as after `@import`. */
  readonly takesAddresses: boolean;
  /** The last characters, if they may begin a keyword, a comment's mark or an escape. */
  readonly pending: string;
}

export const startOfStyle = (mayDeclare: boolean): Style => ({
  language: 'style',
  mode: 'code',
  url: undefined,
  mayDeclare,
  takesAddresses: false,
  pending: '',
});

/** Nothing that a style loads can run, so its `data:` addresses are paths like any other. */
const settled = (url: Url): Url => (url.part === 'code' ? { ...url, part: 'path' } : url);

const ADDRESS = /* @__PURE__ */ startOfUrl('nothing', true);

const keywords = ['url(', '@import', 'image-set('];

function step(style: Style, character: string): Style {
  const { mode, url, pending } = style;
  const next = (changes: Partial<Style>): Style => ({ ...style, pending: '', ...changes });
  const recent = pending + character.toLowerCase();
  if (mode === 'comment')
    return next(recent === '*/' ? { mode: 'code' } : { pending: character === '*' ? '*' : '' });
  if (pending === '\\') return next({});
  if (character === '\\') return next({ pending: '\\' });
  if (mode !== 'code')
    return character === mode || /[\n\r\f]/.test(character)
      ? next({ mode: 'code', url: undefined })
      : style;
  if (character === '"' || character === "'")
    return next({
      mode: character,
      mayDeclare: false,
      url: url ?? (style.takesAddresses ? ADDRESS : undefined),
    });
  if (url) return next({ url: character === ')' ? undefined : url });
  if (recent === '/*') return next({ mode: 'comment' });
  if (recent === 'url(') return next({ url: ADDRESS });
  if (keywords.includes(recent)) return next({ takesAddresses: true, mayDeclare: false });
  const starts = (text: string): boolean =>
    keywords.some((each) => each.startsWith(text)) || text === '/';
  return next({
    takesAddresses: style.takesAddresses && !/[;{}]/.test(character),
    pending: [recent, character.toLowerCase()].find(starts) ?? '',
    mayDeclare: /[\s/]/.test(character) ? style.mayDeclare : /[;{]/.test(character),
  });
}

export function readStyle(start: Style, text: string): Style {
  let [style, address] = [start, ''];
  for (const character of text) {
    const next = step(style, character);
    const isOfAddress = style.url !== undefined && next.mode === style.mode && next.pending === '';
    address = next.url === undefined ? '' : isOfAddress ? address + character : address;
    style = next;
  }
  return style.url ? { ...style, url: settled(readUrl(style.url, address)) } : style;
}

export const afterRawInStyle = (style: Style): Style => ({
  ...style,
  pending: '',
  url: style.url && afterValueInUrl(style.url),
});

export function placeInStyle({ mode, url }: Style): string | undefined {
  if (mode === 'code') return url ? 'a url()' : undefined;
  return mode === 'comment' ? 'a comment' : `a string in ${mode}`;
}

export function printInStyle(
  style: Style,
  tag: ValueSite,
  { isNearMarkup, isMarkup }: Surroundings,
): Printing<Style> {
  const { mode, url, pending } = style;
  const { value, next = '' } = tag;
  if (pending === '\\')
    throw new Refusal(
      'the backslash before this tag would escape the start of its value. Put the character itself in the data.',
    );
  if (isNearMarkup && mode === 'code')
    throw new Refusal('a value here could end the style. Put a space after the <.');
  const after = [style, { ...style, pending: '' }];
  const text = value.textBy(unmarkedText);
  if (isNearMarkup || (mode === 'comment' && pending !== ''))
    return { text: escaped(escapeStyleWholly, text), after, rank: ['string', 1] };
  if (url) {
    const isAtStart = url.part === 'start' || url.part === 'open';
    const printing = printInUrl(url, tag, (html) => {
      const address = escaped(decodeReferences, html);
      return isAtStart
        ? escaped(styleUrl, address, ...value.onMisfit)
        : escaped(escapeStyleUrl, address);
    });
    return { ...printing, after: [afterRawInStyle(style)] };
  }
  if (mode !== 'code')
    return { text: value.escapedBy(escapeStyle, unmarkedText), after, rank: ['string', 0] };
  const mayDeclare = style.mayDeclare && !/^[\w-]*\s*:/.test(next);
  return {
    text: escaped(harmlessStyle, text, mayDeclare, isMarkup, ...value.onMisfit),
    after,
    rank: ['style', +!mayDeclare + 2 * +isMarkup],
  };
}
