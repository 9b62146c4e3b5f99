import { unsafeValue } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';
import { shellWord } from '../filters/quote.js';
import { refusing } from './lines.js';

/**
 * Text within quotes or a here-document. `afterName` follows a variable in double quotes, whose
 * name it must not lengthen, and `nested` is the default in `"${NAME:-…}"`.
 */
export function shellText(
  given: string,
  place: '' | "'" | '"' | 'afterName' | 'nested' | 'document',
  at: Span,
): string {
  const text = refusing(given, /\0/, 'text without a NUL', at);
  if (place === '' || place === "'") return place === '' ? text : text.replaceAll("'", "'\\''");
  const escaped = text.replace(place === 'document' ? /[\\$`]/g : /[\\$`"]/g, '\\$&');
  return place === 'afterName' ? `""${escaped}` : place === 'nested' ? `"${escaped}"` : escaped;
}

export const shellInteger = (text: string, at: Span): string =>
  refusing(
    text,
    /^(?!-?(0|[1-9]\d*)$)/,
    `a whole number${/^0\d+$/.test(text) ? ' with no leading zero' : ''}, since the shell evaluates it`,
    at,
  );

/** Where a minus could join what is before it, as in `n--3` and `${name:-3}`. */
export const spacedInteger = (text: string, at: Span): string =>
  shellInteger(text, at).replace('-', ' -');

/** Directly before a command's first `<` or `>`, where a quoted number would be the command. */
export const descriptorOrWord = (text: string, at: Span): string =>
  /^\d+$/.test(text) ? text : shellWord(text, at);

/** The name of a variable or a function, or a part of one. */
export function shellName(text: string, isFirst: boolean, mayBeEmpty: boolean, at: Span): string {
  if (text === '' ? !mayBeEmpty : /\W/.test(text) || (isFirst && /^\d/.test(text)))
    throw unsafeValue(at, 'a name of letters, digits and _ that does not start with a digit');
  return refusing(
    text,
    /^(S?RANDOM|OPTIND|HISTCMD)$/,
    'no variable whose value Bash evaluates',
    at,
  );
}

/** One end of `{1..9}` or of `{a..z}`, or its step. */
export const rangeEnd = (text: string, at: Span): string =>
  refusing(text, /^(?!(-?\d+|[a-z])$)/i, 'a whole number or a letter, since it is in a range', at);

/** In `${name%…}` within a here-document, where shells differ on quotes. */
export const plainPattern = (text: string, at: Span): string =>
  refusing(
    text,
    /[^\w .,:+=@-]/,
    'letters, digits, spaces and _.,:+=@-, since shells differ on quotes there',
    at,
  );

/** The same in `${name:-…}`, where a slash means nothing. */
export const plainDefault = (text: string, at: Span): string =>
  text
    .split('/')
    .map((part) => plainPattern(part, at))
    .join('/');

/** A shell expands `~` only if all up to the first slash is bare. */
export function afterTilde(text: string, at: Span): string {
  const [, bare, rest] = /^((?:[a-z_][\w.-]*)?(?:\/|$))([^]*)/i.exec(text) ?? [];
  if (bare === undefined) throw unsafeValue(at, "a user's name, or a path that starts with /");
  return bare + (rest && shellWord(rest, at));
}

/** Bash runs the `$(…)` in a quoted word that it takes for a variable, a subscript or an array. */
export const inertText = (text: string, at: Span): string =>
  refusing(text, /[$`[\]]|[<>]\(/, 'text without $, `, [ or ], since Bash evaluates it', at);

/** One line of a here-document, which its values may have made several. */
export function documentLines(
  text: string,
  end: string,
  isQuoted: boolean,
  stripsTabs: boolean,
  at: Span,
  isInSubstitution = false,
): string {
  const joined = isQuoted ? text : text.replace(/\\[^]/g, (pair) => (pair === '\\\n' ? '' : pair));
  for (const written of joined.split('\n')) {
    const line = stripsTabs ? written.replace(/^\t+/, '') : written;
    if (line === end)
      throw unsafeValue(at, `no line that is ${end}, since that ends the here-document`);
    if (isInSubstitution && line.startsWith(end) && line.includes(')', end.length))
      throw unsafeValue(
        at,
        `no line that starts with ${end} and holds a ), since Bash ends the here-document there`,
      );
  }
  return text;
}

/** After `<<-`, a shell drops the tabs that start a line. */
export const untabbed = (text: string, startsLine: boolean, at: Span): string =>
  refusing(
    text,
    startsLine ? /(^|\n)\t/ : /\n\t/,
    'no line that starts with a tab, since <<- drops those',
    at,
  );
