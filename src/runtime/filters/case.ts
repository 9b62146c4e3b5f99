import type { Span } from '../errors/span.js';
import { toText } from '../text.js';
import { unicodePattern } from '../unicode-pattern.js';

export const lower = (value: unknown, at: Span): string => toText(value, at, true).toLowerCase();

export const upper = (value: unknown, at: Span): string => toText(value, at, true).toUpperCase();

// A word ends at punctuation, before a capital, and before the last capital of a run: HTTP|Code.
const wordEnd = /* @__PURE__ */ unicodePattern(
  '[^\\p{L}\\p{M}\\p{N}]+|(?<=[\\p{Ll}\\p{N}]\\p{M}?)(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})',
);

const wordsOf = (value: unknown, at: Span): string[] =>
  toText(value, at, true)
    .split(wordEnd())
    .filter(Boolean)
    .map((word) => word.toLowerCase());

const capitalised = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());

export const camel = (value: unknown, at: Span): string =>
  wordsOf(value, at)
    .map((word, index) => (index === 0 ? word : capitalised(word)))
    .join('');

export const pascal = (value: unknown, at: Span): string =>
  wordsOf(value, at).map(capitalised).join('');

export const snake = (value: unknown, at: Span): string => wordsOf(value, at).join('_');

export const kebab = (value: unknown, at: Span): string => wordsOf(value, at).join('-');

export const constant = (value: unknown, at: Span): string => snake(value, at).toUpperCase();
