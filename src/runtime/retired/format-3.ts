// What only modules of format 3 call. Newer modules call what has replaced it.
import { outerItem, type Level } from '../calls/contexts.js';
import type { Scope } from '../data/scope.js';
import type { Span } from '../errors/span.js';
import { dotenvForm } from '../places/env.js';
import { refusing } from '../places/lines.js';
import { harmlessStyle } from '../places/style.js';

/** A value within a longer one. A NUL stands for its backslash, which unlike the template's starts no escape. */
export const envPiece = (text: string, at: Span): string =>
  refusing(text, /[\0\r]/, 'text without a NUL or a carriage return', at).replaceAll('\\', '\0');

export function bareEnv(pieces: string, at: Span): string {
  const text = pieces.replaceAll('\0', '\\');
  return /[^\w@%+=:,./&?\xc0-\u1fff-]/.test(text)
    ? dotenvForm(text, text.includes('\n') ? '"\'`' : '\'"`', at)
    : text;
}

/** A whole value, with the template's quotes. It keeps those if they can hold it. */
export function quotedEnv(quoted: string, at: Span): string {
  const [quote, inner] = [quoted[0]!, quoted.slice(1, -1)];
  const text = (quote === '"' ? inner.replaceAll('\\n', '\n') : inner).replaceAll('\0', '\\');
  return dotenvForm(text, quote + '\'"`', at);
}

/** An address that the template began with one slash. A second would make a host of its first folder. */
export const keepAsPath = (html: string): string =>
  html.charCodeAt(1) === 47 ? '/.' + html : html;

export const styleValue = (text: string, strictAt?: Span): string =>
  harmlessStyle(text, false, true, strictAt);

const levelsByLetter = { 0: 'hidden', 1: 'scope', '?': 'passed', '*': 'rest' } as const;

const knownLevels = /* @__PURE__ */ new Map<string, Level[]>();

/** `counted` has a character for each level. Modules hold only a few such strings. */
export function outerContext(scope: Scope, depth: number, counted: string): unknown {
  if (!knownLevels.has(counted))
    knownLevels.set(
      counted,
      Array.from(counted, (letter) => levelsByLetter[letter as '?']),
    );
  return outerItem(scope, depth, knownLevels.get(counted)!);
}
