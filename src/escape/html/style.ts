// A value in CSS, within a style element or attribute.
import {
  escapeStyle,
  escapeStyleWholly,
  styleUrl,
  styleValue,
} from '../../runtime/places/style.js';
import { unmarkedText } from '../../runtime/places/url.js';
import { Refusal, type Printing } from '../format.js';
import { escaped, type Value } from '../value.js';

export interface Style {
  readonly language: 'style';
  readonly mode: 'code' | '"' | "'" | 'comment';
  /** Whether it is within `url(…)`. */
  readonly isUrl: boolean;
  /** The last characters, if they may begin `url(`, a comment's mark or an escape. */
  readonly pending: string;
}

export const START_OF_STYLE: Style = { language: 'style', mode: 'code', isUrl: false, pending: '' };

function step(style: Style, character: string): Style {
  const { mode, isUrl, pending } = style;
  const next = (changes: Partial<Style>): Style => ({ ...style, pending: '', ...changes });
  const recent = pending + character.toLowerCase();
  if (mode === 'comment')
    return recent === '*/' ? START_OF_STYLE : next({ pending: character === '*' ? '*' : '' });
  if (pending === '\\') return next({});
  if (character === '\\') return next({ pending: '\\' });
  if (mode !== 'code')
    return character === mode || /[\n\r\f]/.test(character) ? next({ mode: 'code' }) : style;
  if (character === '"' || character === "'") return next({ mode: character });
  if (isUrl) return next({ isUrl: character !== ')' });
  if (recent === '/*') return next({ mode: 'comment' });
  if (recent === 'url(') return next({ isUrl: true });
  const starts = (text: string): boolean => 'url('.startsWith(text) || text === '/';
  return next({ pending: [recent, character.toLowerCase()].find(starts) ?? '' });
}

export const readStyle = (style: Style, text: string): Style => [...text].reduce(step, style);

export function placeInStyle({ mode, isUrl }: Style): string | undefined {
  if (mode === 'code') return isUrl ? 'a url()' : undefined;
  return mode === 'comment' ? 'a comment' : `a string in ${mode}`;
}

/** With `isNearMarkup`, even letters could end the element, as in `"</{{name}}>"`. */
export function printInStyle(style: Style, value: Value, isNearMarkup: boolean): Printing<Style> {
  const { mode, isUrl, pending } = style;
  if (pending === '\\')
    throw new Refusal(
      'the backslash before this tag would escape the start of its value. Put the character itself in the data.',
    );
  if (isNearMarkup && mode === 'code')
    throw new Refusal('a value here could end the style. Put a space after the <.');
  const after = [style, { ...style, pending: '' }];
  if (isNearMarkup || (mode === 'comment' && pending !== ''))
    return {
      text: escaped(escapeStyleWholly, value.textBy(unmarkedText)),
      after,
      rank: ['string', 1],
    };
  if (!isUrl && mode !== 'code')
    return { text: value.escapedBy(escapeStyle, unmarkedText), after, rank: ['string', 0] };
  return {
    text: escaped(isUrl ? styleUrl : styleValue, value.textBy(unmarkedText), ...value.onMisfit),
    after,
  };
}
