import { unsafeValue } from '../errors/catalogue.js';
import type { Span } from '../errors/span.js';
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
  refusing(text, /^(?!-?(0|[1-9]\d*)$)/, 'a whole number, since the shell evaluates it', at);

/** One line of a here-document, which its values may have made several. */
export function documentLines(
  text: string,
  end: string,
  isQuoted: boolean,
  stripsTabs: boolean,
  at: Span,
): string {
  const joined = isQuoted ? text : text.replace(/\\[^]/g, (pair) => (pair === '\\\n' ? '' : pair));
  if (joined.split('\n').some((line) => (stripsTabs ? line.replace(/^\t+/, '') : line) === end))
    throw unsafeValue(at, `no line that is ${end}, since that ends the here-document`);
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
